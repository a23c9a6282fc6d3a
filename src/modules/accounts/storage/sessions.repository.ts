import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Not, Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { type Caller, CALLER_COLUMNS, MUST_USE_PROVIDER } from '../caller';
import { digestOfSecret, newSecret } from '../secret';
import { decryptIdToken, encryptIdToken } from './id-token';
import type { Identity } from '../identity';
import { Session } from './session.entity';

/** A session is live if it was used within the last hour and opened within the last twelve. */
const LIVE = `(sessions.last_seen_at > now() - interval '1 hour'
  AND sessions.created_at > now() - interval '12 hours')`;

/** The session was opened in a way that the Administration `a` of its user `u` still accepts. */
const ACCEPTED = `CASE WHEN sessions.encrypted_id_token IS NULL THEN NOT ${MUST_USE_PROVIDER}
  ELSE sessions.second_factor_attested OR NOT a.require_second_factor END`;

export interface SessionCaller extends Caller {
  sessionId: string;
  /** The Administration requires a second factor, and this user has none yet. */
  lacksSecondFactor: boolean;
}

@Injectable()
export class SessionsRepository {
  constructor(
    @InjectRepository(Session) private readonly rows: Repository<Session>,
    private readonly database: Database,
  ) {}

  /** Returns the secret, which is the cookie's value. */
  async open(userId: string, address: string | null, identity?: Identity): Promise<string> {
    const secret = newSecret();
    await this.rows.insert({
      userId,
      address,
      digest: digestOfSecret(secret),
      encryptedIdToken: identity ? encryptIdToken(secret, identity.idToken) : null,
      secondFactorAttested: identity?.secondFactor ?? false,
    });
    return secret;
  }

  /** Of an idle session too, whose user may still be signed in at the provider. */
  async idTokenOf(secret: string): Promise<{ userId: string; idToken: string } | undefined> {
    const session = await this.rows.findOneBy({ digest: digestOfSecret(secret) });
    if (!session?.encryptedIdToken) return undefined;
    return { userId: session.userId, idToken: decryptIdToken(secret, session.encryptedIdToken) };
  }

  /** Activity keeps the session alive. Its time is written at most once a minute. */
  async callerOf(secret: string, isActivity = false): Promise<SessionCaller | undefined> {
    const [found] = await this.database.query<SessionCaller>(
      `WITH seen AS (
         UPDATE sessions SET last_seen_at = now()
         WHERE $2 AND digest = $1 AND ${LIVE} AND last_seen_at < now() - interval '1 minute')
       SELECT ${CALLER_COLUMNS}, sessions.id AS "sessionId",
         a.require_second_factor AND f.user_id IS NULL AND NOT sessions.second_factor_attested
           AS "lacksSecondFactor"
       FROM sessions
       JOIN users u ON u.id = sessions.user_id
       JOIN administrations a ON a.code = u.administration
       LEFT JOIN second_factors f ON f.user_id = u.id AND f.confirmed
       WHERE sessions.digest = $1 AND ${LIVE} AND u.active AND ${ACCEPTED}`,
      [digestOfSecret(secret), isActivity],
    );
    return found;
  }

  liveOf(userId: string): Promise<Session[]> {
    const live = this.rows.createQueryBuilder('sessions').where({ userId }).andWhere(LIVE);
    return live.orderBy('sessions.createdAt', 'DESC').getMany();
  }

  async end(secret: string): Promise<void> {
    await this.rows.delete({ digest: digestOfSecret(secret) });
  }

  async endById(id: string): Promise<void> {
    await this.rows.delete({ id });
  }

  async endAllOfSide(side: Country, exceptId?: string): Promise<void> {
    await this.database.query(
      `DELETE FROM sessions USING users u
       WHERE u.id = user_id AND u.administration = $1 AND sessions.id IS DISTINCT FROM $2`,
      [side, exceptId],
    );
  }

  async endAllOf(userId: string, exceptId?: string): Promise<void> {
    await this.rows.delete(exceptId ? { userId, id: Not(exceptId) } : { userId });
  }

  /** Returns the ids of the sessions that it ends. */
  async endUnaccepted(side: Country): Promise<string[]> {
    const ended = await this.database.query<{ id: string }>(
      `DELETE FROM sessions USING users u JOIN administrations a ON a.code = u.administration
       WHERE u.id = sessions.user_id AND a.code = $1 AND NOT ${ACCEPTED} RETURNING sessions.id`,
      [side],
    );
    return ended.map(({ id }) => id);
  }

  async deleteEnded(): Promise<void> {
    await this.rows.createQueryBuilder().delete().where(`NOT ${LIVE}`).execute();
  }
}
