import type { BulkWrite } from '../../../platform/database/bulk-write';
import { NoticeEntity } from '../../../platform/outbox/notice.entity';
import { DeadlineEntity } from '../entities/deadline.entity';
import { EventEntity } from '../entities/event.entity';
import { ExtensionEntity } from '../entities/extension.entity';
import { QuestionEntity } from '../entities/question.entity';
import { RequestStateEntity } from '../entities/request-state.entity';
import { RequestEntity } from '../entities/request.entity';
import { ScreeningEntity } from '../entities/screening.entity';
import type { Dossier } from '../history/dossier';
import type { RecordedEvent } from '../history/recorded-event';
import { deadlineRows, extensionRows, questionRows, requestRow, stateRow } from './project-rows';

/** A request before and after the events that are added to it. `before` is null for a lodging. */
export interface Change {
  before: Dossier | null;
  after: Dossier;
}

function addedBy({ before, after }: Change): readonly RecordedEvent[] {
  return after.events.slice(before?.events.length);
}

/** Only such a change can take a deadline, an extension or a question away. */
export function annulsSomething(change: Change): boolean {
  return addedBy(change).some(({ type }) => type === 'set-aside' || type === 'struck-out');
}

/** Everything that these changes write: the events, the current rows and the outbox. */
export function rowsToWrite(changes: readonly Change[]): BulkWrite[] {
  const lodged = changes.flatMap(({ before, after }) => (before ? [] : after));
  const changed = <Row extends object>(project: (dossier: Dossier) => Row[]): Row[] =>
    changes.flatMap((change) => {
      const stored = change.before && !annulsSomething(change) ? project(change.before) : [];
      return project(change.after).filter((row, index) => !isSameRow(row, stored[index]));
    });
  return [
    { entity: RequestEntity, rows: lodged.map(requestRow) },
    { entity: ScreeningEntity, rows: lodged.map(({ id }) => ({ requestId: id })) },
    {
      entity: RequestStateEntity,
      rows: changes.map(({ after }) => stateRow(after)),
      replace: true,
    },
    { entity: DeadlineEntity, rows: changed(deadlineRows), replace: true },
    { entity: ExtensionEntity, rows: changed(extensionRows), replace: true },
    { entity: QuestionEntity, rows: changed(questionRows), replace: true },
    { entity: EventEntity, rows: changes.flatMap(addedBy) },
    { entity: NoticeEntity, rows: changes.flatMap(outboxRows) },
  ];
}

function outboxRows(change: Change): Partial<NoticeEntity>[] {
  return addedBy(change).map(({ type, requestId, sequence, recordedAt }) => ({
    kind: type,
    requestId,
    sequence,
    createdAt: recordedAt,
  }));
}

function isSameRow<Row extends object>(row: Row, other: Row | undefined): boolean {
  if (!other) return false;
  // A date's value is its instant.
  for (const key in row) if (row[key]?.valueOf() !== other[key]?.valueOf()) return false;
  return true;
}
