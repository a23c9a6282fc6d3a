import { Injectable } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import { notFound, Problem } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { AdministrationsService } from '../administrations/administrations.service';
import { type Caller, isStaff } from '../caller';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import type {
  AddedOperatorsDto,
  NewOperatorDto,
  NewOperatorsDto,
  OperatorDto,
  OperatorQuery,
} from './operator.dto';
import type { Operator } from '../storage/operator.entity';
import { OperatorsRepository } from '../storage/operators.repository';

function toOperatorDto({ id, name, administration }: Operator): OperatorDto {
  return { id, name, administration };
}

function nameTaken(name: string): Problem {
  return new Problem(409, 'operator-exists', `There is already an operator named ${name}.`, {
    params: { name },
  });
}

@Injectable()
export class OperatorsService {
  constructor(
    private readonly operators: OperatorsRepository,
    private readonly database: Database,
    private readonly administrations: AdministrationsService,
    private readonly log: AccountLogService,
  ) {}

  findByName(administration: Country, name: string): Promise<Operator | null> {
    return this.operators.findByName(administration, name);
  }

  async list(caller: Caller, query: OperatorQuery): Promise<Page<OperatorDto>> {
    const { administration = caller.administration, cursor, limit } = query;
    const [after] = cursor ? decodeCursor(cursor, 'text') : [];
    if (administration !== caller.administration && !(await this.isAbsent(administration))) {
      return { items: [], nextCursor: null };
    }
    const own = !isStaff(caller) && { id: caller.operatorId! };
    const operators = await this.operators.list({ administration, ...own }, after, limit + 1);
    return toPage(operators, limit, ({ nameKey }) => [nameKey], toOperatorDto);
  }

  async add(caller: Caller, origin: Origin, sent: NewOperatorDto): Promise<OperatorDto> {
    const { name, onBehalfOf: side = caller.administration } = sent;
    await this.requireMayAdd(caller, side);
    const added = await this.addIfNew(origin, side, name);
    if (!added) throw nameTaken(name);
    return toOperatorDto(added);
  }

  async addAll(caller: Caller, origin: Origin, sent: NewOperatorsDto): Promise<AddedOperatorsDto> {
    const { names, onBehalfOf: side = caller.administration } = sent;
    await this.requireMayAdd(caller, side);
    return this.database.transaction(async () => {
      // Without the lock, two calls with the same names in another order could deadlock.
      await this.administrations.lock(side);
      const added: OperatorDto[] = [];
      for (const name of names) {
        const operator = await this.addIfNew(origin, side, name);
        if (operator) added.push(toOperatorDto(operator));
      }
      return { added };
    });
  }

  async findOrAdd(origin: Origin, side: Country, name: string): Promise<Operator> {
    const operator =
      (await this.addIfNew(origin, side, name)) ?? (await this.findByName(side, name));
    if (!operator)
      throw new Error(`The operator ${name} was renamed while it was being looked up.`);
    return operator;
  }

  rename(admin: Caller, origin: Origin, id: string, wanted: string): Promise<OperatorDto> {
    const { administration } = admin;
    const name = wanted.trim();
    return this.database.transaction(async () => {
      await this.administrations.lock(administration);
      const operator = isId(id) && (await this.operators.findById(administration, id));
      if (!operator) throw notFound('operator');
      const namesake = await this.findByName(administration, name);
      if (namesake && namesake.id !== operator.id) throw nameTaken(name);
      await this.operators.rename(id, name);
      await this.log.record(origin, 'operator-renamed', operator, { name });
      return toOperatorDto({ ...operator, name });
    });
  }

  private async requireMayAdd(caller: Caller, side: Country): Promise<void> {
    if (side === caller.administration && caller.role !== 'admin') {
      throw new Problem(403, 'forbidden', 'Only an admin adds an operator of your own side.');
    }
    if (side !== caller.administration && !(await this.isAbsent(side))) {
      throw new Problem(
        403,
        'other-side',
        `${side} takes part itself, and adds its own operators.`,
      );
    }
  }

  private addIfNew(origin: Origin, side: Country, name: string): Promise<Operator | null> {
    return this.database.transaction(async () => {
      const added = await this.operators.add(side, name);
      if (added) await this.log.record(origin, 'operator-added', added);
      return added;
    });
  }

  private async isAbsent(side: Country): Promise<boolean> {
    return (await this.administrations.all())[side].byCorrespondence;
  }
}
