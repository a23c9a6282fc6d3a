import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import type { Transaction } from '../../../platform/database/sql';
import { Settings } from '../../../platform/settings/settings';
import { issueWarnings } from '../warnings/issue-warnings';
import { foreseeHolds } from './foresee-holds';
import { fillInboxes, queueWebhooks } from './fan-out';
import { gatherMails } from './gather-mails';
import { releaseMails } from './release-mails';
import { takeMessages, takeNotices } from './take-notices';

const BATCH = 1000;

// Each is the first entry of an index, so an idle tick costs the same at any size.
const FIND_WORK = {
  name: 'find-notice-work',
  text: `
    SELECT (SELECT min(id) FROM notices WHERE dispatched_at IS NULL) IS NOT NULL AS notices,
      (SELECT min(check_at) FROM warning_plans) <= legal_now() AS warnings,
      (SELECT min(id) FROM messages WHERE NOT dispatched) IS NOT NULL AS messages`,
};

type Work = Record<'notices' | 'warnings' | 'messages', boolean | null>;

/** Turns what there is to tell into inbox entries, mails and webhook calls. It sends nothing. */
@Injectable()
export class Dispatcher {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** Calls `onQueued` whenever the couriers may have something new. */
  async run(stopping: AbortSignal, onQueued: () => void): Promise<void> {
    let done: number;
    do {
      done = await this.round();
      const released = await releaseMails(this.database);
      if (released || done > 0) onQueued();
    } while (done > 0 && !stopping.aborted);
  }

  /** One batch of each, so that a backlog of one sort does not keep the others waiting. */
  private async round(): Promise<number> {
    const [work] = await this.database.query<Work>(FIND_WORK);
    let done = 0;
    if (work!.notices) done += await this.dispatch(takeNotices);
    if (work!.warnings) done += await this.database.transaction((tx) => issueWarnings(tx, BATCH));
    if (work!.messages) done += await this.dispatch(takeMessages);
    return done;
  }

  private dispatch(take: (tx: Transaction, limit: number) => Promise<string[]>): Promise<number> {
    return this.database.transaction(async (tx) => {
      const ids = await take(tx, BATCH);
      await foreseeHolds(tx, ids, this.settings);
      await fillInboxes(tx, ids);
      await queueWebhooks(tx, ids);
      if (this.settings.smtpUrl !== undefined) await gatherMails(tx, ids);
      return ids.length;
    });
  }
}
