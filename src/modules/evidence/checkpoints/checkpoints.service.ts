import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { Raw } from 'typeorm';
import { dayOf } from '../../../domain/procedure/calendar';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { DocumentFile } from '../../../platform/files/file';
import type { Download } from '../../../platform/http/download';
import { streamOf } from '../../../platform/http/file-route';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { Outbox } from '../../../platform/outbox/outbox';
import { notFound } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { AgreementRepository } from '../../agreement/agreement.repository';
import { signed } from '../signing/signature';
import { signingKey } from '../../../platform/keys/signing-key';
import { CheckpointsRepository } from './checkpoints.repository';
import {
  type Checkpoint,
  CHECKPOINT_FORMAT,
  digestOfStatement,
  headLines,
  IN_FLIGHT_MS,
  type Statement,
  summarise,
} from './journal';
import { JOURNAL_TYPE, journalFilename, writeJournal } from './journal-file';

/** Half the margin, which leaves the other half for the waiting and the signing. */
const TOLERATED_MS = IN_FLIGHT_MS / 2;
const POLL_MS = 50;
const POLLS = 60;

const MAX_BYTES = 2_000_000;
const STATEMENT_BYTES = 700;
const HEAD_BYTES = 95;

@Injectable()
export class CheckpointsService implements OnModuleInit {
  private readonly logger = new Logger(CheckpointsService.name);

  constructor(
    private readonly database: Database,
    private readonly checkpoints: CheckpointsRepository,
    private readonly outbox: Outbox,
    private readonly agreement: AgreementRepository,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** A key that was named but cannot be used stops the start, and not tonight's checkpoint. */
  async onModuleInit(): Promise<void> {
    if (this.settings.signingKeyFile) await signingKey(this.settings);
  }

  async list({ limit, cursor }: PageQuery): Promise<Page<Checkpoint>> {
    const [before] = cursor ? decodeCursor(cursor, 'integer') : [];
    const statements = await this.checkpoints.find({
      where: before
        ? { number: Raw((column) => `${column} < CAST(:before AS bigint)`, { before }) }
        : {},
      order: { number: 'DESC' },
      take: limit + 1,
    });
    return toPage(statements, limit, ({ number }) => [number], summarise);
  }

  async summary(number: number): Promise<Checkpoint> {
    return summarise((await this.checkpoints.find({ where: { number } }))[0]!);
  }

  /** `name` is a number, or `latest`. */
  async download(name: string): Promise<Download> {
    const latest = (await this.checkpoints.latest())?.number ?? 0;
    const number = name === 'latest' ? latest : Number(name);
    if (!Number.isInteger(number) || number < 1 || number > latest) throw notFound('checkpoint');
    const statements = await this.checkpoints.upTo(number);
    return {
      filename: journalFilename(statements.at(-1)!),
      type: JOURNAL_TYPE,
      body: streamOf(writeJournal(this.checkpoints.journalOf(statements))),
    };
  }

  /**
   * A checkpoint for a mail, with as many of those before it as fit: the more heads the Administrations
   * hold themselves, the more rewritten requests they can name without the host's help.
   */
  async enclosure(number: number): Promise<DocumentFile> {
    const statements = await this.checkpoints.upTo(number);
    const last = statements.at(-1)!;
    const fitting: Statement[] = [];
    let bytes = 0;
    for (const statement of statements.toReversed()) {
      bytes += STATEMENT_BYTES + statement.heads * HEAD_BYTES;
      if (bytes > MAX_BYTES) break;
      fitting.unshift(statement);
    }
    const journal = fitting.length > 0 ? this.checkpoints.journalOf(fitting) : [last];
    return {
      filename: journalFilename(last),
      type: JOURNAL_TYPE,
      body: await buffer(writeJournal(journal)),
    };
  }

  /** Signs today's, unless another instance is doing so or an old act is still in flight. No act waits for this. */
  async signIfDue(): Promise<void> {
    if (!(await this.checkpoints.isDueOn(await this.clock.today()))) return;
    const key = await signingKey(this.settings);
    const statement = await this.database.transaction(async () => {
      const now = (await this.checkpoints.tryLock()) && (await this.outlastActsInFlight());
      if (!now || !(await this.checkpoints.isDueOn(dayOf(now)))) return undefined;

      const previous = await this.checkpoints.latest();
      const number = (previous?.number ?? 0) + 1;
      const counts = await this.checkpoints.listMovedHeads(number);
      const headsHash = createHash('sha256');
      for await (const heads of this.checkpoints.headsOf(number))
        headsHash.update(headLines(heads));
      const agreement = await this.agreement.head();
      const statement = signed(
        {
          format: CHECKPOINT_FORMAT,
          ...(await this.checkpoints.origin()),
          number,
          day: dayOf(now),
          madeAt: now.toISOString(),
          ...counts,
          headsDigest: headsHash.digest('hex'),
          agreementActs: agreement.sequence,
          agreementDigest: agreement.digest,
          previous: previous ? digestOfStatement(previous) : null,
        },
        key,
      );
      await this.checkpoints.add(statement);
      await this.outbox.announce({ kind: 'checkpoint', data: { number } });
      return statement;
    });
    if (statement) this.logger.log({ msg: 'Signed a checkpoint', ...summarise(statement) });
  }

  /**
   * Waits a little for the acts that may be older than the margin, without holding up any act.
   * Resolves to the instant that a checkpoint may bear, or to undefined if it must be tried later.
   */
  private async outlastActsInFlight(): Promise<Date | undefined> {
    const began = await this.clock.now();
    const ids = await this.checkpoints.clockReaders(TOLERATED_MS);
    for (let polls = 0; await this.checkpoints.anyStillOpen(ids); polls++) {
      if (polls === POLLS) {
        this.logger.warn('The checkpoint is put off until an open transaction ends');
        return undefined;
      }
      await sleep(POLL_MS);
    }
    const now = await this.clock.now();
    // After another jump of the clock, the acts that began during the wait would be too old in turn.
    return Math.abs(now.getTime() - began.getTime()) < TOLERATED_MS ? now : undefined;
  }
}
