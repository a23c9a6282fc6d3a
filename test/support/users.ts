import { randomBytes } from 'node:crypto';
import type { Caller } from '../../src/modules/accounts/caller';
import { SERVER } from '../../src/modules/accounts/log/origin';
import { createToken } from '../../src/modules/accounts/tokens/tokens';
import { addUser as addAccount, type NewUser } from '../../src/modules/accounts/users/add-user';
import type { Database } from '../../src/platform/database/database';
import { Client } from './client';

export type TestUser = Client & { token: string; caller: Caller };
export type Cast = Awaited<ReturnType<typeof addCast>>;

/** A new account, a French officer by default, and a client that holds its token. */
export function addUser(database: Database, url: string, user: Partial<NewUser> = {}) {
  const { role = 'officer', administration = 'FR' } = user;
  return database.transaction(async (tx): Promise<TestUser> => {
    const caller = await addAccount(tx, SERVER, {
      email: `${role}-${randomBytes(4).toString('hex')}@${administration.toLowerCase()}.example.org`,
      name: `${administration} ${role}`,
      role,
      administration,
      ...user,
    });
    const { token } = await createToken(tx, SERVER, caller, { name: 'Set-up' });
    return Object.assign(new Client(url, token), { token, caller });
  });
}

/** One account of each role on each side, and a competitor of the French operator. */
export async function addCast(database: Database, url: string) {
  const add = (user: Partial<NewUser>) => addUser(database, url, user);
  return {
    fr: await add({ administration: 'FR' }),
    es: await add({ administration: 'ES' }),
    frAdmin: await add({ administration: 'FR', role: 'admin' }),
    esAdmin: await add({ administration: 'ES', role: 'admin' }),
    frOperator: await add({ administration: 'FR', role: 'operator', operator: 'Adour Mobile' }),
    frRival: await add({ administration: 'FR', role: 'operator', operator: 'Nive Télécom' }),
    esOperator: await add({ administration: 'ES', role: 'operator', operator: 'Ebro Móvil' }),
  };
}
