import { HOLD_CODES } from '../../../domain/procedure/state';
import { hasHoldSql } from '../../requests/storage/clearance-sql';

const HOLD_STANDS = HOLD_CODES.map(
  (code) => `m.data ->> 'code' = '${code}' AND ${hasHoldSql('s', [code])}`,
).join(' OR ');

/**
 * SQL: whether what the message `m` says still holds. A call to act lasts while the request stands
 * at the same last day; a warning also ends with its period, or when a nearer one follows. Any other
 * event holds until it is set aside or struck out.
 */
export const STILL_TRUE = `(CASE
  WHEN m.kind = 'warning' THEN
    EXISTS (SELECT FROM request_states s WHERE s.request_id = m.request_id
      AND s.last_day = (m.data ->> 'lastDay')::date AND s.expires_at > (SELECT legal_now()))
    AND NOT EXISTS (SELECT FROM messages later WHERE later.request_id = m.request_id
      AND later.kind = 'warning' AND later.id > m.id)
  WHEN m.kind = 'hold' THEN
    EXISTS (SELECT FROM request_states s WHERE s.request_id = m.request_id AND (${HOLD_STANDS}))
  WHEN m.kind = 'reminder-offered' THEN
    EXISTS (SELECT FROM request_states s JOIN events offer USING (request_id)
      WHERE s.request_id = m.request_id AND offer.sequence = m.sequence
        AND s.recorded_status = 'awaiting-response' AND s.last_day = (offer.data ->> 'lastDay')::date)
  ELSE
    NOT EXISTS (SELECT FROM events later WHERE later.request_id = m.request_id
      AND later.sequence > m.sequence AND later.type IN ('set-aside', 'struck-out')
      AND coalesce(later.data -> 'events', jsonb_build_array(later.data -> 'event'))
        @> jsonb_build_array(jsonb_build_object('sequence', m.sequence)))
  END)`;
