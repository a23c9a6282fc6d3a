import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, IsNull, MoreThanOrEqual, Raw, Repository } from 'typeorm';
import { type Day, startOf } from '../../domain/procedure/calendar';
import type { Amendments } from '../../domain/procedure/in-force';
import type { Country } from '../../domain/procedure/parties';
import { Database } from '../../platform/database/database';
import { MUST_USE_PROVIDER } from '../accounts/caller';
import { AgreementAct } from './history/agreement-act.entity';
import type { AgreementHead } from './history/chain';

export const ENDS_ON = '(SELECT min(ends_on) FROM withdrawal_notices WHERE retracted_on IS NULL)';

export interface SideFacts {
  byCorrespondence: boolean;
  /** One of its staff has a password or a valid token. */
  /** Some of its staff have a password that works, or a token. */
  hasStaff: boolean;
  hasLinkedStaff: boolean;
  requireSecondFactor: boolean;
  hasMailbox: boolean;
  /** The last mail missed the mail server, or was turned down for this side's mailbox. */
  mailFails: boolean;
}

interface Facts extends Amendments {
  now: Date;
  sides: Record<Country, SideFacts>;
  arrangementsExist: boolean;
}

// Every act and every view needs all of this, so it is one statement and not six.
const FACTS = `
  SELECT legal_now() AS now,
    (SELECT json_object_agg(a.code, json_build_object(
      'byCorrespondence', a.by_correspondence,
      'hasMailbox', a.email IS NOT NULL,
      'hasStaff', EXISTS (
        SELECT FROM users u WHERE u.administration = a.code AND u.active AND u.role <> 'operator'
          AND (u.password_hash IS NOT NULL AND NOT ${MUST_USE_PROVIDER} OR EXISTS (
            SELECT FROM api_tokens t WHERE t.user_id = u.id AND coalesce(t.expires_at > now(), true)))),
      'hasLinkedStaff', EXISTS (
        SELECT FROM provider_accounts p JOIN users u ON u.id = p.user_id WHERE u.administration = a.code AND u.active),
      'requireSecondFactor', a.require_second_factor,
      'mailFails', EXISTS (
        SELECT FROM destinations d WHERE d.channel = 'mail'
          AND (d.failure = 'unreachable' OR d.failure IS NOT NULL AND d.id = 'mailbox:' || a.code))))
     FROM administrations a) AS sides,
    (SELECT coalesce(json_agg(json_build_object(
        'effectiveFrom', effective_from, 'responseDays', response_days,
        'reminderDays', reminder_days, 'rollOver', roll_over, 'holidays', holidays)
      ORDER BY effective_from DESC, position DESC), '[]')
     FROM revisions WHERE status = 'accepted') AS revisions,
    ${ENDS_ON} AS "endsOn",
    EXISTS (SELECT FROM arrangements) AS "arrangementsExist"`;

@Injectable()
export class AgreementRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(AgreementAct) private readonly acts: Repository<AgreementAct>,
  ) {}

  async readFacts(): Promise<Facts> {
    return (await this.database.query<Facts>(FACTS))[0]!;
  }

  /** These acts are rare and form one chain, so they take turns. Readers and lodgings do not wait. */
  async lockChain(): Promise<void> {
    await this.database.query('LOCK TABLE agreement_acts IN SHARE ROW EXCLUSIVE MODE');
  }

  async head(): Promise<AgreementHead> {
    const [last] = await this.acts.find({ order: { sequence: 'DESC' }, take: 1 });
    return { sequence: last?.sequence ?? 0, digest: last?.digest ?? null };
  }

  async append(act: AgreementAct): Promise<void> {
    await this.acts.insert(act);
  }

  /** The acts on some revisions, notices of withdrawal or arrangements, oldest first. */
  actsOn(subjects: readonly { id: string }[]): Promise<AgreementAct[]> {
    const ids = Any(subjects.map(({ id }) => id));
    return this.acts.find({
      where: [{ revisionId: ids }, { noticeId: ids }, { arrangementId: ids }],
      order: { sequence: 'ASC' },
    });
  }

  /** A side's own acts on revisions and notices, from this place in the chain on, oldest first. */
  ownActsFrom(side: Country, sequence: number): Promise<AgreementAct[]> {
    return this.acts.find({
      where: {
        administration: side,
        actor: { administration: side },
        arrangementId: IsNull(),
        sequence: MoreThanOrEqual(sequence),
      },
      order: { sequence: 'ASC' },
    });
  }

  actsWithFile(id: string): Promise<AgreementAct[]> {
    const file = JSON.stringify([{ id: id.toLowerCase() }]);
    return this.acts.findBy({ attachments: Raw((column) => `${column} @> :file`, { file }) });
  }

  async firstLodgedSince(day: Day): Promise<string | undefined> {
    const [lodged] = await this.database.query<{ reference: string }>(
      'SELECT reference FROM requests WHERE lodged_at >= $1 ORDER BY lodged_at LIMIT 1',
      [startOf(day)],
    );
    return lodged?.reference;
  }
}
