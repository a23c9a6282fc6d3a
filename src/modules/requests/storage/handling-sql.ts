// For a query over requests `r` and their screenings `m`. `own` is an expression for the caller's
// Administration.

const handlingOf = (own: string): string => `h.request_id = r.id AND h.administration = ${own}`;

/** A handler who has left the staff counts as none, so that the request is seen to need one. */
export function handlerSql(own: string): string {
  return `FROM handlings h JOIN users u ON u.id = h.handler_id
    WHERE ${handlingOf(own)} AND u.active AND u.role IN ('admin', 'officer')`;
}

export function handlerJsonSql(own: string): string {
  return `(SELECT jsonb_build_object('id', u.id, 'name', u.name) ${handlerSql(own)})`;
}

/** A request that has not been screened is never taken for harmless. */
export function triageSql(own: string): string {
  return `coalesce((SELECT h.triage FROM handlings h WHERE ${handlingOf(own)}),
    CASE WHEN m.margin_db >= 0 THEN 'harmless' ELSE 'to-study' END)`;
}
