import type { Sql } from '../../../platform/database/sql';
import { notFound } from '../../../platform/problems/problem';
import type { Country } from '../../../domain/procedure/parties';
import { isId } from '../../../platform/validation/value-rules';
import type { MeDto, UserDto } from './user.dto';

const COLUMNS = `u.id, u.email, u.name, u.role, u.administration, o.name AS operator,
  u.operator_id AS "operatorId", u.language, u.active,
  u.password_hash IS NOT NULL AS "hasPassword", f.user_id IS NOT NULL AS "secondFactor",
  (SELECT count(*)::int FROM api_tokens t
   WHERE t.user_id = u.id AND (t.expires_at IS NULL OR t.expires_at > now())) AS tokens,
  u.last_sign_in_at AS "lastSignInAt"`;

const TABLES = `users u
  LEFT JOIN operators o ON o.id = u.operator_id
  LEFT JOIN second_factors f ON f.user_id = u.id AND f.confirmed`;

export async function readMe(sql: Sql, userId: string): Promise<MeDto> {
  const [me] = await sql.query<MeDto>(
    `SELECT ${COLUMNS}, a.require_second_factor AS "secondFactorRequired",
       coalesce(cardinality(f.recovery_digests), 0) AS "recoveryCodesLeft"
     FROM ${TABLES} JOIN administrations a ON a.code = u.administration WHERE u.id = $1`,
    [userId],
  );
  return me!;
}

/** A user of the other side is as absent as one who does not exist. */
export async function readUser(sql: Sql, side: Country, id: string): Promise<UserDto> {
  const [user] = await sql.query<UserDto>(
    `SELECT ${COLUMNS} FROM ${TABLES} WHERE u.administration = $1 AND u.id = $2`,
    [side, isId(id) ? id : null],
  );
  if (!user) throw notFound('user');
  return user;
}

export function readUsers(
  sql: Sql,
  side: Country,
  afterEmail: string,
  limit: number,
): Promise<UserDto[]> {
  return sql.query<UserDto>(
    `SELECT ${COLUMNS} FROM ${TABLES} WHERE u.administration = $1 AND u.email > $2
     ORDER BY u.email LIMIT $3`,
    [side, afterEmail, limit],
  );
}
