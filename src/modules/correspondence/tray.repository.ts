import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';
import { Database } from '../../platform/database/database';
import { isId } from '../../platform/validation/value-rules';
import { Message, type MessageStatus } from './message.entity';

// An act comes from a message if it carries the mail or one of its files. So does one that bears the
// day of receipt and carries no other mail, if it is on a request that the message matches or lodges one.
const ANSWERED = `
  SELECT DISTINCT e.request_id AS id FROM messages m JOIN events e ON e.administration <> e.recorded_by
    AND e.recorded_by = m.administration AND e.effective_on >= m.received_on - 31
  WHERE m.id = $1 AND (
      e.attachments @> jsonb_build_array(jsonb_build_object('id', m.id))
      OR EXISTS (SELECT FROM jsonb_array_elements(e.attachments) file
        WHERE m.parts @> jsonb_build_array(jsonb_build_object('sha256', file -> 'sha256')))
      OR e.effective_on = m.received_on
        AND (e.request_id = ANY (m.request_ids) OR e.type = 'lodged' AND m.request_ids = '{}')
        AND NOT EXISTS (SELECT FROM jsonb_array_elements(e.attachments) file
          JOIN messages other ON other.id = (file ->> 'id')::uuid))
    AND NOT EXISTS (SELECT FROM events later WHERE later.request_id = e.request_id
      AND later.type = 'struck-out' AND (later.data -> 'event' ->> 'sequence')::integer = e.sequence)`;

const AWAITS_REPLY = `EXISTS (SELECT FROM request_states s
  WHERE s.request_id = e.request_id AND 'reply-waiting' = ANY (s.holds))`;

@Injectable()
export class TrayRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Message) private readonly messages: Repository<Message>,
  ) {}

  /** Newest first. `before` is the sort key of the last one on the page before. */
  list(
    administration: Country,
    status: MessageStatus | undefined,
    before: string[] | undefined,
    limit: number,
  ): Promise<Message[]> {
    const query = this.messages
      .createQueryBuilder('m')
      .where({ administration, ...(status && { status }) })
      .orderBy({ 'm.receivedOn': 'DESC', 'm.takenAt': 'DESC', 'm.id': 'DESC' })
      .limit(limit);
    if (before) query.andWhere('(m.receivedOn, m.takenAt, m.id) < (:...before)', { before });
    return query.getMany();
  }

  /** With its text. */
  async find(administration: Country, id: string, { lock = false } = {}): Promise<Message | null> {
    if (!isId(id)) return null;
    const query = this.messages
      .createQueryBuilder('m')
      .addSelect('m.text')
      .where({ id, administration });
    return (lock ? query.setLock('pessimistic_write') : query).getOne();
  }

  async save(id: string, change: Partial<Message>): Promise<void> {
    await this.messages.update(id, change);
  }

  /** The requests in whose history it was entered, or only those of them that some message holds. */
  enteredIn(messageId: string, { awaitingReply = false } = {}): Promise<string[]> {
    return this.ids(
      `SELECT DISTINCT request_id AS id FROM events e
       WHERE type = 'message-received' AND data ->> 'messageId' = $1
       ${awaitingReply ? `AND ${AWAITS_REPLY}` : ''}`,
      messageId,
    );
  }

  /** The requests on which an act of the other side has been recorded from it. */
  answeredBy(messageId: string): Promise<string[]> {
    return this.ids(ANSWERED, messageId);
  }

  async referencesOf(requestIds: readonly string[]): Promise<Map<string, string>> {
    const rows = await this.database.query<{ id: string; reference: string }>(
      'SELECT id, reference FROM requests WHERE id = ANY ($1::uuid[])',
      [requestIds],
    );
    return new Map(rows.map(({ id, reference }) => [id, reference]));
  }

  private async ids(query: string, messageId: string): Promise<string[]> {
    return (await this.database.query<{ id: string }>(query, [messageId])).map(({ id }) => id);
  }
}
