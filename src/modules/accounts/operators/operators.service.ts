import { Injectable } from '@nestjs/common';
import { MoreThan } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import { notFound, Problem } from '../../../platform/problems/problem';
import type { Country } from '../../../domain/procedure/parties';
import { isId } from '../../../platform/validation/value-rules';
import { lockAdministration, readAdministration } from '../administrations/administrations';
import { type Caller, isStaff } from '../caller';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import type { NewOperatorDto, OperatorDto, OperatorQuery } from './operator.dto';
import { Operator } from './operator.entity';
import { addOperator, findOperator, operatorKey } from './operators';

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
  constructor(private readonly database: Database) {}

  async list(caller: Caller, query: OperatorQuery): Promise<Page<OperatorDto>> {
    const { administration = caller.administration, cursor, limit } = query;
    const after = cursor && { nameKey: MoreThan(decodeCursor(cursor, 'text')[0]) };
    if (administration !== caller.administration && !(await this.isAbsent(administration))) {
      return { items: [], nextCursor: null };
    }
    const own = !isStaff(caller) && { id: caller.operatorId! };
    const operators = await this.database.manager.find(Operator, {
      where: { administration, ...after, ...own },
      order: { nameKey: 'ASC' },
      take: limit + 1,
    });
    return toPage(operators, limit, ({ nameKey }) => [nameKey], toOperatorDto);
  }

  async add(caller: Caller, origin: Origin, sent: NewOperatorDto): Promise<OperatorDto> {
    const { name, onBehalfOf: side = caller.administration } = sent;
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
    const added = await this.database.transaction((tx) => addOperator(tx, origin, side, name));
    if (!added) throw nameTaken(name);
    return toOperatorDto(added);
  }

  rename(admin: Caller, origin: Origin, id: string, wanted: string): Promise<OperatorDto> {
    const { administration } = admin;
    const name = wanted.trim();
    return this.database.transaction(async (tx) => {
      await lockAdministration(tx, administration);
      const operator = isId(id) && (await tx.manager.findOneBy(Operator, { id, administration }));
      if (!operator) throw notFound('operator');
      const namesake = await findOperator(tx, administration, name);
      if (namesake && namesake.id !== operator.id) throw nameTaken(name);
      await tx.manager.update(Operator, { id }, { name, nameKey: operatorKey(name) });
      await record(tx, origin, 'operator-renamed', operator, { name });
      return toOperatorDto({ ...operator, name });
    });
  }

  private async isAbsent(side: Country): Promise<boolean> {
    return (await readAdministration(this.database, side)).byCorrespondence;
  }
}
