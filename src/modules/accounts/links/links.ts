import type { Sql, Transaction } from '../../../platform/database/sql';
import { Problem } from '../../../platform/problems/problem';
import type { Country } from '../../../domain/procedure/parties';
import { digestOfSecret, newSecret } from '../secret';
import { AccountLink, type LinkPurpose } from './account-link.entity';

const PAGES = { 'first-admin': 'first-admin', invitation: 'invitation', reset: 'reset-password' };

export interface IssuedLink {
  url: string;
  expiresAt: Date;
}

export interface NewLink {
  purpose: LinkPurpose;
  administration: Country;
  userId: string | null;
  hours: number;
}

/** The secret follows a `#`, so a browser never sends it to a server or a proxy that logs it. */
export async function issueLink(sql: Sql, publicUrl: string, link: NewLink): Promise<IssuedLink> {
  const secret = newSecret();
  const [row] = await sql.query<{ expiresAt: Date }>(
    `INSERT INTO account_links (digest, purpose, administration, user_id, expires_at)
     VALUES ($1, $2, $3, $4, now() + make_interval(hours => $5))
     RETURNING expires_at AS "expiresAt"`,
    [digestOfSecret(secret), link.purpose, link.administration, link.userId, link.hours],
  );
  return { url: `${publicUrl}/${PAGES[link.purpose]}#${secret}`, expiresAt: row!.expiresAt };
}

export function linkNotValid(): Problem {
  return new Problem(404, 'link-not-valid', 'This link has expired or has already been used.');
}

export async function findLink(sql: Sql, secret: string): Promise<AccountLink> {
  const link = await sql.manager
    .createQueryBuilder(AccountLink, 'link')
    .where({ digest: digestOfSecret(secret) })
    .andWhere('link.expires_at > now()')
    .getOne();
  if (!link) throw linkNotValid();
  return link;
}

/** Of two simultaneous uses, only one deletes the row. */
export async function useLink(tx: Transaction, { digest }: AccountLink): Promise<void> {
  const { affected } = await tx.manager.delete(AccountLink, { digest });
  if (!affected) throw linkNotValid();
}

export async function cancelLinksOf(sql: Sql, userId: string): Promise<void> {
  await sql.manager.delete(AccountLink, { userId });
}

export async function pruneLinks(sql: Sql): Promise<void> {
  await sql.query('DELETE FROM account_links WHERE expires_at <= now()');
}
