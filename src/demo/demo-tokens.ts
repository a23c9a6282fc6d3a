import { SERVER } from '../modules/accounts/log/origin';
import { createToken } from '../modules/accounts/tokens/tokens';
import { User } from '../modules/accounts/users/user.entity';
import type { Transaction } from '../platform/database/sql';
import { COUNTRIES, type Country } from '../domain/procedure/parties';
import { officerEmail } from './accounts';

const TOKEN_NAME = 'Printed by the demo';

/** A token for each side's officer. Tokens are stored hashed, so each start replaces the last pair. */
export async function renewDemoTokens(tx: Transaction): Promise<[Country, string][]> {
  const tokens: [Country, string][] = [];
  for (const side of COUNTRIES) {
    const officer = await tx.manager.findOneBy(User, { email: officerEmail(side) });
    if (!officer) continue;
    await tx.query('DELETE FROM api_tokens WHERE user_id = $1 AND name = $2', [
      officer.id,
      TOKEN_NAME,
    ]);
    const { token } = await createToken(
      tx,
      SERVER,
      { ...officer, userId: officer.id },
      { name: TOKEN_NAME },
    );
    tokens.push([side, token]);
  }
  return tokens;
}
