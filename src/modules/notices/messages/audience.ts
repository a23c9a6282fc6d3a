/**
 * SQL: whether the message `m` is for the user `u`. Asked again at each reading and sending, since
 * an account can lose its role in between.
 */
export const IS_FOR_USER = `(u.active AND CASE
  WHEN m.readers = 'user' THEN u.id = m.user_id
  WHEN u.role = 'operator' THEN u.operator_id = ANY (m.operator_ids)
  ELSE u.administration = ANY (m.administrations) AND (m.readers = 'staff' OR u.role = 'admin')
  END)`;
