import type { Day } from '../../domain/procedure/calendar';
import type { HoldCode, Status } from '../../domain/procedure/state';
import type { Announcement, HoldData, WarningData } from '../../platform/outbox/kinds';
import type { NoticeEntity } from '../../platform/outbox/notice.entity';
import type { Dossier } from '../requests/history/dossier';
import type { RecordedEvent } from '../requests/history/recorded-event';
import type { Surroundings } from '../requests/history/surroundings';

export type RequestNotice = { dossier: Dossier; around: Surroundings } & (
  | { kind: 'event'; event: RecordedEvent }
  | { kind: 'warning'; data: WarningData }
  | { kind: 'hold'; data: HoldData }
);

/** One thing to tell, with all that is needed to word it. */
export type Notice = RequestNotice | (Announcement & { dossier?: undefined });

/** A notice as it is stored, with enough of its request's present state to say if it still holds. */
export interface NoticeRow extends Omit<NoticeEntity, 'parties' | 'onceKey' | 'queuedAt'> {
  /** Real seconds since it was stored. */
  ageSeconds: number;
  reference: string | null;
  batch: { id: string; name: string } | null;
  status: Status | null;
  lastDay: Day | null;
  isRunning: boolean | null;
  holds: HoldCode[];
  /** For an offer to send the reminder, the last day that had passed. */
  offeredAfter: Day | null;
  /** For a warning, whether a nearer one has followed. */
  warnedAgain: boolean;
  /** For an event, whether it has been set aside or struck out. */
  annulled: boolean;
}

/** A call to act lasts while the request stands at the same last day. */
export function isStillTrue(row: NoticeRow): boolean {
  switch (row.kind) {
    case 'warning':
      return (
        row.lastDay === (row.data as WarningData).lastDay && !!row.isRunning && !row.warnedAgain
      );
    case 'hold':
      return row.holds.includes((row.data as HoldData).code);
    case 'reminder-offered':
      return row.status === 'awaiting-response' && row.lastDay === row.offeredAfter;
    default:
      return !row.annulled;
  }
}
