import { randomBytes } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import type { Caller } from '../../src/modules/accounts/caller';
import { SERVER } from '../../src/modules/accounts/log/origin';
import type { NewUser } from '../../src/modules/accounts/user.dto';
import { UsersService } from '../../src/modules/accounts/users/users.service';
import { Client } from './client';

export type TestUser = Client & { token: string; caller: Caller };
export type Cast = Awaited<ReturnType<typeof addCast>>;

/** A new account, a French officer by default, and a client that holds its token. */
export async function addUser(
  app: INestApplicationContext,
  url: string,
  user: Partial<NewUser> = {},
): Promise<TestUser> {
  const { role = 'officer', administration = 'FR' } = user;
  const account = {
    email: `${role}-${randomBytes(4).toString('hex')}@${administration.toLowerCase()}.example.org`,
    name: `${administration} ${role}`,
    role,
    administration,
    ...user,
  };
  const { caller, token } = await app.get(UsersService).addWithToken(SERVER, account, 'Set-up');
  return Object.assign(new Client(url, token), { token, caller });
}

/** One account of each role on each side, and a competitor of the French operator. */
export async function addCast(app: INestApplicationContext, url: string) {
  const add = (user: Partial<NewUser>) => addUser(app, url, user);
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
