import type { Sql } from '../../../platform/database/sql';
import type { Country } from '../../../domain/procedure/parties';
import { type IssuedLink, issueLink } from './links';

export interface FirstAdminLink extends IssuedLink {
  administration: Country;
  name: string;
}

/**
 * One link for each side that takes part and has no admin. No admin may create the other side's,
 * so they go to whoever runs the server. A link is void once its side has an admin.
 */
export async function issueFirstAdminLinks(sql: Sql, publicUrl: string): Promise<FirstAdminLink[]> {
  const sides = await sql.query<{ administration: Country; name: string }>(
    `SELECT code AS administration, name FROM administrations
     WHERE NOT by_correspondence AND NOT EXISTS (
       SELECT FROM users WHERE administration = code AND role = 'admin' AND active)
     ORDER BY code DESC`,
  );
  const links: FirstAdminLink[] = [];
  for (const side of sides) {
    const link = { ...side, purpose: 'first-admin', userId: null, hours: 24 } as const;
    links.push({ ...side, ...(await issueLink(sql, publicUrl, link)) });
  }
  return links;
}
