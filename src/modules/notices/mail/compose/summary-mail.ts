import type { Dossier } from '../../../requests/history/dossier';
import type { Notice } from '../../notice';
import { WORDS } from '../../../../platform/wording/words';
import { requestPath, tell } from '../../wording/tell';
import type { Telling } from '../../wording/telling';
import type { Block, MailContent } from '../layout/blocks';
import type { Reader } from './reader';
import { button, nameOf, nextStep, notShown, subjectOf, tellingBlocks } from './shared-blocks';
import type { Coverage } from './shortlist';

/** A subject has room for the three answers that a bulk response can hold. */
const MAX_TITLES = 3;

/** Requests of which the very same is said. */
interface Group extends Telling {
  next: string;
  dossiers: Dossier[];
}

function groupByTitle(notices: Notice[], reader: Reader): Map<string, Map<string, Group>> {
  const sections = new Map<string, Map<string, Group>>();
  const latest = new Map(notices.map((notice) => [notice.dossier, notice]));
  for (const notice of notices) {
    const next = latest.get(notice.dossier) === notice ? nextStep(notice, reader) : '';
    const telling = { ...tell(notice, reader.language), next };
    const groups = sections.get(telling.title) ?? new Map<string, Group>();
    const key = JSON.stringify([telling.alert, telling.text, telling.quote, telling.next]);
    const group = groups.get(key) ?? { ...telling, dossiers: [] };
    if (notice.dossier) group.dossiers.push(notice.dossier);
    sections.set(telling.title, groups.set(key, group));
  }
  // A mail program cuts a subject short, so what must not be missed comes first.
  const alerts = ([, groups]: [string, Map<string, Group>]): number =>
    Number([...groups.values()].some(({ alert }) => alert));
  return new Map([...sections].sort((one, other) => alerts(other) - alerts(one)));
}

function groupBlocks(group: Group, previous: Group | undefined, reader: Reader): Block[] {
  const count = group.dossiers.length;
  if (count === 0) {
    return tellingBlocks(group.alert === previous?.alert ? { ...group, alert: undefined } : group);
  }
  const said = [...tellingBlocks(group), ...tellingBlocks({ text: group.next })];
  const items = group.dossiers.map((dossier) => ({
    title: [nameOf(dossier), dossier.particulars.theirReference ?? []].flat().join(' · '),
    url: reader.link(requestPath(dossier.particulars.reference)),
  }));
  const list: Block = { type: 'list', items: items.sort((a, b) => (a.title < b.title ? -1 : 1)) };
  if (count === 1) return [list, ...said];
  return [
    { type: 'paragraph', text: WORDS[reader.language].mails.forEach({ count }) },
    ...said,
    list,
  ];
}

function pageFor(notices: Notice[], titles: string[], { userId, language }: Reader): string {
  const aboutRequests = notices.some(({ dossier }) => dossier);
  if (userId !== null && (aboutRequests || titles.length > 1)) return '/inbox';
  return aboutRequests ? '/requests' : tell(notices[0]!, language).path;
}

/** Any number of notices, each sentence said once. `total` counts those left out for length too. */
export function summaryMail(
  notices: Notice[],
  total: number,
  coverage: Coverage,
  reader: Reader,
  isDigest: boolean,
): MailContent {
  const { language } = reader;
  const sections = groupByTitle(notices, reader);
  const titles = [...sections.keys()];
  const several = isDigest
    ? WORDS[language].mails.digest
    : WORDS[language].mails.several({ count: total });
  const heading = isDigest || titles.length > 1 ? several : titles[0]!;
  const blocks: Block[] = [{ type: 'heading', text: heading }];
  for (const [title, groups] of sections) {
    if (title !== heading) blocks.push({ type: 'subheading', text: title });
    blocks.push(
      ...[...groups.values()].flatMap((group, i, all) => groupBlocks(group, all[i - 1], reader)),
    );
  }

  const dossiers = [...new Set(notices.flatMap(({ dossier }) => dossier ?? []))];
  const leftOut = total - notices.length;
  const path = coverage.batch ? `/batches/${coverage.batch.id}` : pageFor(notices, titles, reader);
  blocks.push(...notShown(leftOut, language), ...button(reader, path, 'open'));

  const named = titles.length > MAX_TITLES ? [...titles.slice(0, MAX_TITLES), '…'] : titles;
  const subject = subjectOf(
    isDigest ? heading : named.join(' / '),
    dossiers[0],
    coverage,
    language,
  );
  return { subject, parts: [{ language, blocks }] };
}
