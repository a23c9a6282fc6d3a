import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, IsNull, LessThan, Not, Repository } from 'typeorm';
import type { FieldIssue } from '../../../domain/field-issue';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { type Caller, isStaff } from '../../accounts/caller';
import { OperatorsService } from '../../accounts/operators/operators.service';
import type { ActCall } from '../acts/act-route';
import type { AgreementActInputDto } from '../acts/act.dto';
import { findSubject } from '../acts/acting';
import { AgreementActsService, type Subjects } from '../acts/agreement-acts.service';
import { APPROVAL_OF, Arrangement } from '../history/arrangement.entity';
import { OccasionService } from '../occasion.service';
import type {
  ArrangementDto,
  CoveringArrangementDto,
  RegisterArrangementDto,
} from './arrangement.dto';
import { describeArrangement } from './describe-arrangement';

export interface Carrier {
  country: Country;
  /** Null when the operator is not known: any operator's arrangement may then cover it. */
  operatorId: string | null;
  frequencyMhz: number;
  day: Day;
}

/** Section 6: arrangements between operators. */
@Injectable()
export class ArrangementsService {
  private readonly subjects: Subjects<Arrangement, ArrangementDto>;

  constructor(
    @InjectRepository(Arrangement) private readonly arrangements: Repository<Arrangement>,
    private readonly acts: AgreementActsService,
    private readonly occasions: OccasionService,
    private readonly operators: OperatorsService,
  ) {
    this.subjects = { rows: arrangements, column: 'arrangementId', describe: describeArrangement };
  }

  async list(caller: Caller, { limit, cursor }: PageQuery): Promise<Page<ArrangementDto>> {
    const after = cursor ? { position: LessThan(decodeCursor(cursor, 'integer')[0]) } : {};
    const found = await this.visible(caller, after, limit + 1);
    return toPage(found, limit, ({ position }) => [position], await this.describer(caller, found));
  }

  async read(caller: Caller, id: string): Promise<ArrangementDto> {
    const found = isId(id) ? await this.visible(caller, { id }) : [];
    if (!found[0]) throw notFound('arrangement');
    return (await this.describer(caller, found))(found[0]);
  }

  /** For each carrier, the arrangements approved by both sides that may cover it. This is only advice. */
  async covering(
    caller: Caller,
    carriers: readonly Carrier[],
  ): Promise<CoveringArrangementDto[][]> {
    const approved = { approvedByFranceOn: Not(IsNull()), approvedBySpainOn: Not(IsNull()) };
    const oldestFirst = (
      await this.visible(caller, approved as FindOptionsWhere<Arrangement>)
    ).reverse();
    return carriers.map((carrier) =>
      oldestFirst
        .filter((arrangement) => covers(arrangement, carrier))
        .map(({ id, title, frenchOperator, spanishOperator }) => ({
          id,
          title,
          frenchOperator: frenchOperator.name,
          spanishOperator: spanishOperator.name,
        })),
    );
  }

  register(call: ActCall, input: RegisterArrangementDto): Promise<ArrangementDto> {
    return this.acts.perform(call, input, this.subjects, async () => {
      const { title, fromMhz, toMhz, startsOn, endsOn = null } = input;
      const frenchOperator = await this.operators.findByName('FR', input.frenchOperator);
      const spanishOperator = await this.operators.findByName('ES', input.spanishOperator);
      const errors: FieldIssue[] = [];
      if (!frenchOperator) errors.push(unknownOperator('frenchOperator', 'FR'));
      if (!spanishOperator) errors.push(unknownOperator('spanishOperator', 'ES'));
      if (toMhz <= fromMhz) {
        errors.push({ field: 'toMhz', code: 'band-reversed', message: 'must be above fromMhz' });
      }
      if (endsOn && endsOn < startsOn) {
        errors.push({
          field: 'endsOn',
          code: 'days-reversed',
          message: 'must not be before startsOn',
        });
      }
      if (!frenchOperator || !spanishOperator || errors.length > 0) throw invalid(errors);

      return {
        id: randomUUID(),
        type: 'arrangement-registered',
        data: {
          title: title.trim(),
          frenchOperator: { id: frenchOperator.id, name: frenchOperator.name },
          spanishOperator: { id: spanishOperator.id, name: spanishOperator.name },
          fromMhz,
          toMhz,
          startsOn,
          endsOn,
        },
      };
    });
  }

  /** An approval may be older than the entry in the register, so its day has no lower bound here. */
  approve(call: ActCall, id: string, input: AgreementActInputDto): Promise<ArrangementDto> {
    return this.acts.perform(call, input, this.subjects, async ({ side }) => {
      const arrangement = await this.findUnrevoked(id);
      if (!arrangement[APPROVAL_OF[side]])
        return { id: arrangement.id, type: 'arrangement-approved' };
      throw new Problem(
        409,
        'arrangement-already-approved',
        `${side} has already approved this arrangement.`,
      );
    });
  }

  /** It stands on both approvals, so either side alone can end it. */
  revoke(call: ActCall, id: string, input: AgreementActInputDto): Promise<ArrangementDto> {
    return this.acts.perform(call, input, this.subjects, async () => ({
      id: (await this.findUnrevoked(id)).id,
      type: 'arrangement-revoked',
    }));
  }

  /** Newest first. An operator sees only those to which it is a party. */
  async visible(
    caller: Caller,
    wanted: FindOptionsWhere<Arrangement>,
    take?: number,
  ): Promise<Arrangement[]> {
    const { administration, operatorId } = caller;
    if (!isStaff(caller) && !operatorId) return [];
    const where = isStaff(caller) ? wanted : { ...wanted, [PARTY_OF[administration]]: operatorId };
    return this.arrangements.find({ where, order: { position: 'DESC' }, take });
  }

  private async describer(
    caller: Caller,
    found: Arrangement[],
  ): Promise<(one: Arrangement) => ArrangementDto> {
    const actsOf = await this.acts.actsOn(found);
    const viewpoint = { ...(await this.occasions.read()), caller };
    return (one) => describeArrangement(one, actsOf(one.id), viewpoint);
  }

  private async findUnrevoked(id: string): Promise<Arrangement> {
    const arrangement = await findSubject(this.arrangements, id, 'arrangement');
    if (!arrangement.revokedOn) return arrangement;
    throw new Problem(409, 'arrangement-revoked', 'This arrangement has been revoked.');
  }
}

const PARTY_OF = { FR: 'frenchOperatorId', ES: 'spanishOperatorId' } as const;

function covers(
  arrangement: Arrangement,
  { country, operatorId, frequencyMhz, day }: Carrier,
): boolean {
  const { fromMhz, toMhz, startsOn, endsOn, revokedOn } = arrangement;
  const inBand = frequencyMhz >= fromMhz && frequencyMhz <= toMhz;
  const inTime = day >= startsOn && day <= (endsOn ?? day) && (!revokedOn || day < revokedOn);
  return inBand && inTime && (!operatorId || operatorId === arrangement[PARTY_OF[country]]);
}

export function unknownOperator(field: string, administration: Country): FieldIssue {
  const message = `is not the name of an operator of ${administration}`;
  return { field, code: 'unknown-operator', message, params: { administration } };
}
