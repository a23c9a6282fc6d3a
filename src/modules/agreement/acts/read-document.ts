import { type Caller, isStaff } from '../../accounts/caller';
import { readAttachment } from '../../attachments/attachments';
import type { Sql } from '../../../platform/database/sql';
import type { Download } from '../../../platform/http/download';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';

const VISIBLE = `
  SELECT FROM agreement_acts act LEFT JOIN arrangements ON arrangements.id = act.arrangement_id
  WHERE attachments @> jsonb_build_array(jsonb_build_object('id', $1::uuid)) AND ($2 OR (
    type = 'arrangement-registered' AND $3 IN (french_operator_id, spanish_operator_id)))`;

/** A file of an act. An operator gets the documents of its own arrangements, and no letters. */
export async function readDocument(sql: Sql, caller: Caller, id: string): Promise<Download> {
  const values = [id, isStaff(caller), caller.operatorId];
  if (!isId(id) || (await sql.query(VISIBLE, values)).length === 0) throw notFound('document');
  return readAttachment(sql, id);
}
