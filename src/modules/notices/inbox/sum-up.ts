import type { Language } from '../../../domain/procedure/language';
import { WORDS } from '../../../platform/wording/words';
import type { Group, Likeness } from './inbox-groups.repository';
import type { InboxEntryDto, InboxGroupDto, InboxPartDto } from './inbox.dto';

/** Some notices, with the words of the one that stands for them. */
export interface Told extends Likeness {
  entry: InboxEntryDto;
}

type Extent = Pick<InboxGroupDto, 'count' | 'sites' | 'batch' | 'about' | 'path'>;

function distinct<Value>(values: Value[]): Value[] {
  return [...new Set(values)];
}

function extentOf(told: Told[], language: Language): Extent {
  const { entry, batch: first } = told[0]!;
  const count = distinct(told.flatMap(({ requestIds }) => requestIds)).length;
  const sites = count && distinct(told.flatMap((one) => one.sites)).length;
  const batch = told.every((one) => one.batch?.id === first?.id) ? first : null;
  if (count <= 1) {
    const about = entry.reference && `${entry.reference} · ${entry.stationName}`;
    return { count, sites, batch, about, path: entry.path };
  }
  const words = WORDS[language].notices.many;
  const requests = words.atSites({ count, sites });
  const named = sites === 1 ? `${requests} (${entry.stationName}…)` : requests;
  return batch
    ? {
        count,
        sites,
        batch,
        about: words.ofBatch({ requests, batch: batch.name }),
        path: `/batches/${batch.id}`,
      }
    : { count, sites, batch, about: named, path: '/requests' };
}

/** What still holds comes first, and of that, what must not be missed. */
function rankOf({ outdated, alert }: InboxPartDto): number {
  return outdated ? 2 : alert ? 0 : 1;
}

function partsOf(told: Told[], language: Language): InboxPartDto[] {
  const alike = new Map<string, Told[]>();
  for (const one of told) {
    const { title, alert, text, outdated } = one.entry;
    const key = JSON.stringify([title, alert, text, outdated, one.clearance, one.batch?.id]);
    alike.set(key, [...(alike.get(key) ?? []), one]);
  }
  const parts = [...alike.values()].map((some): InboxPartDto => {
    const { entry, clearance } = some[0]!;
    const { kind, title, alert, text, outdated } = entry;
    const isSameText = some.every((one) => one.isSameText && one.entry.quote === entry.quote);
    const quote = isSameText ? entry.quote : null;
    const extent = extentOf(some, language);
    const path = extent.path + (clearance && extent.count > 1 ? `?clearance=${clearance}` : '');
    return { kind, title, alert, text, quote, outdated, clearance, ...extent, path };
  });
  return parts.sort((one, other) => rankOf(one) - rankOf(other));
}

/** One entry for a group. Where its parts differ, it names them all and speaks for none. */
export function sumUp({ newestId, read }: Group, told: Told[], language: Language): InboxGroupDto {
  const parts = partsOf(told, language);
  const [first] = parts as [InboxPartDto];
  const extent = extentOf(told, language);
  const live = parts.filter(({ outdated }) => outdated === first.outdated);
  const { createdAt, reference, stationName } = told.at(-1)!.entry;
  const isOfOne = extent.count <= 1;
  const sentenceOf = ({ about, title, clearance, outdated }: InboxPartDto): string => {
    const { names, mails, notices } = WORDS[language];
    const aside = outdated ? notices.many.outdated : clearance && names.clearances[clearance];
    return `${mails.subject({ about: about!, title })}${aside ? ` (${aside})` : ''}.`;
  };
  return {
    ...extent,
    id: Number(newestId),
    kind: first.kind,
    createdAt,
    read,
    outdated: first.outdated,
    reference: isOfOne ? reference : null,
    stationName: isOfOne ? stationName : null,
    title: distinct(live.map(({ title }) => title)).join(' / '),
    alert: first.alert,
    text: isOfOne
      ? distinct(parts.map(({ text }) => text)).join(' ')
      : parts.map(sentenceOf).join(' '),
    quote: parts.every(({ quote }) => quote === first.quote) ? first.quote : null,
    parts,
  };
}
