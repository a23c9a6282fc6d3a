import { issueMailedResetLink } from '../../../accounts/users/password-links';
import type { Sql } from '../../../../platform/database/sql';
import type { Dossier } from '../../../requests/history/dossier';
import type { Attempt } from '../../delivery/channel';
import { loadNotices, type Notice, type RequestNotice } from '../../notice';
import { DIGEST, LETTER } from '../../messages/occasions';
import type { MailContent } from '../layout/blocks';
import { checkpointMail } from './checkpoint-mail';
import { encloseAttachments } from './enclose-attachments';
import type { EnclosedLetter } from '../record-mailed';
import { letterMail } from './letter-mail';
import { loadItems } from './load-items';
import { passwordResetMail } from './password-reset-mail';
import type { Reader } from './reader';
import { requestMail } from './request-mail';
import { MAX_LISTED } from './shared-blocks';
import { summaryMail } from './summary-mail';

/** A side with no account has nowhere else to look, so its lists go further. */
const MAX_LISTED_TO_ABSENT = 10_000;

/** Later than this, whoever asked for a password link is no longer waiting for it. */
const RESET_WANTED_SECONDS = 3600;

export interface ComposedMail {
  content: MailContent;
  /** The requests that it lists. */
  dossiers: Dossier[];
  /** The formal letters that it dispatches, if a mail server takes it. */
  letters?: EnclosedLetter[];
}

/** A setting aside tells of its own cause, and a correction of its right act and what that set aside. */
function withoutRepeats(notices: Notice[]): Notice[] {
  const events = notices.flatMap((notice) => (notice.kind === 'event' ? notice.event : []));
  const told = new Set<string>();
  for (const { type, data, requestId } of events) {
    if (type === 'struck-out' && data.correctedBy) told.add(`${requestId}:${data.correctedBy}`);
  }
  const isCorrected = new Set(told);
  for (const { type, data, requestId, sequence } of events) {
    if (type !== 'set-aside') continue;
    const cause = `${requestId}:${data.cause}`;
    told.add(isCorrected.has(cause) ? `${requestId}:${sequence}` : cause);
  }
  return notices.filter(
    (notice) =>
      notice.kind !== 'event' || !told.has(`${notice.dossier.id}:${notice.event.sequence}`),
  );
}

/** Written at each attempt, so that it never says what has stopped being true. Nothing if all has. */
export async function compose(
  sql: Sql,
  { id, occasion, ageSeconds, failedBefore }: Attempt,
  reader: Reader,
  publicUrl: string,
): Promise<ComposedMail | undefined> {
  const isLetter = occasion.startsWith(LETTER);
  const listed = reader.absent ? MAX_LISTED_TO_ABSENT : MAX_LISTED;
  const { rows, total } = await loadItems(
    sql,
    id,
    reader.userId,
    isLetter && reader.absent ? null : listed,
  );
  const loaded = await loadNotices(sql, rows.slice(0, listed), reader);
  const notices = withoutRepeats(loaded);
  const [first] = notices;
  if (!first) return undefined;

  const dossiers = [...new Set(notices.flatMap(({ dossier }) => dossier ?? []))];
  if (first.kind === 'checkpoint') {
    return { dossiers, content: await checkpointMail(sql, first.data.number, reader) };
  }
  if (first.kind === 'password-reset') {
    const link =
      ageSeconds < RESET_WANTED_SECONDS &&
      (await issueMailedResetLink(sql, publicUrl, reader.userId!));
    return link ? { dossiers, content: passwordResetMail(link.url, reader) } : undefined;
  }

  const isDigest = occasion === DIGEST;
  const aboutOneRequest =
    !isDigest && notices.every(({ dossier }) => dossier && dossier === first.dossier);
  const formal = isLetter
    ? await letterMail(sql, { rows, total }, notices, reader, failedBefore)
    : undefined;
  const content =
    formal?.content ??
    (aboutOneRequest
      ? requestMail(notices as RequestNotice[], reader)
      : summaryMail(notices, total - loaded.length + notices.length, reader, isDigest));
  return {
    dossiers,
    letters: formal?.letters,
    content: reader.absent ? await encloseAttachments(sql, content, loaded) : content,
  };
}
