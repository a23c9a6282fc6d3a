import { Injectable } from '@nestjs/common';
import { Database } from '../database/database';
import type { Country } from '../procedure/parties';
import type { Caller } from './caller';
import { SERVER } from './log/origin';
import type { Operator } from './operators/operator.entity';
import { findOrAddOperator } from './operators/operators';
import { createToken } from './tokens/tokens';
import { addUser, type NewUser } from './users/add-user';

/** Sets accounts up with no admin behind the change, as the demo does. */
@Injectable()
export class AccountsService {
  constructor(private readonly database: Database) {}

  /** Returns the existing operator if the name is known. */
  addOperator(administration: Country, name: string): Promise<Operator> {
    return this.database.transaction((tx) => findOrAddOperator(tx, SERVER, administration, name));
  }

  addUser(user: NewUser): Promise<Caller> {
    return this.database.transaction((tx) => addUser(tx, SERVER, user));
  }

  /** Returns an API token that does not expire. */
  async addToken(owner: Caller, name = 'Set-up'): Promise<string> {
    const made = await this.database.transaction((tx) => createToken(tx, SERVER, owner, { name }));
    return made.token;
  }
}
