import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, MoreThan, Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { Operator, operatorKey } from './operator.entity';

@Injectable()
export class OperatorsRepository {
  constructor(@InjectRepository(Operator) private readonly rows: Repository<Operator>) {}

  findById(administration: Country, id: string): Promise<Operator | null> {
    return this.rows.findOneBy({ administration, id });
  }

  findByName(administration: Country, name: string): Promise<Operator | null> {
    return this.rows.findOneBy({ administration, nameKey: operatorKey(name) });
  }

  list(
    where: FindOptionsWhere<Operator>,
    afterKey: string | undefined,
    take: number,
  ): Promise<Operator[]> {
    const after = afterKey !== undefined && { nameKey: MoreThan(afterKey) };
    return this.rows.find({ where: { ...where, ...after }, order: { nameKey: 'ASC' }, take });
  }

  /** Returns null if that side already has an operator of that name. */
  async add(administration: Country, name: string): Promise<Operator | null> {
    const row = { administration, name: name.trim(), nameKey: operatorKey(name) };
    const { raw } = await this.rows.createQueryBuilder().insert().values(row).orIgnore().execute();
    return raw.length > 0 ? { ...row, id: raw[0].id } : null;
  }

  async rename(id: string, name: string): Promise<void> {
    await this.rows.update({ id }, { name, nameKey: operatorKey(name) });
  }
}
