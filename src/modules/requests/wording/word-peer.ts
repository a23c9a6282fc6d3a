import type { Receipt } from '../../../domain/procedure/differences';
import type { EventData, Response } from '../../../domain/procedure/events';
import { type Language, writeDay } from '../../../domain/procedure/language';
import { capitalised, WORDS } from '../../../platform/wording/words';

/** How the request stands in the other side's own register, in a sentence. */
export function wordStanding({ side, standing }: EventData['receipt'], language: Language): string {
  const { names, peer } = WORDS[language];
  return peer.standing({
    actor: capitalised(names.administrations[side]),
    status: names.statuses[standing.status].toLowerCase(),
    lastDay: standing.lastDay ? writeDay(standing.lastDay, language) : '',
  });
}

/** For whoever reads of a clearance that only the requester's confirmation upholds. */
export function wordContrary({ data }: Receipt, language: Language): string {
  const { peer } = WORDS[language];
  const { conditions } = data.standing;
  const quoted = conditions && peer.conditions({ text: conditions.replace(/\s+/g, ' ') });
  return [peer.overruled, wordStanding(data, language), quoted].filter(Boolean).join(' ');
}

export function nameUnapplied(
  { type, on, said }: EventData['unapplied'],
  language: Language,
): string {
  const { names } = WORDS[language];
  const name = names.actOfDay({ act: names.acts[type], day: writeDay(on, language) });
  const { outcome } = said as { outcome?: Response };
  return outcome ? `${name} (${names.statuses[outcome].toLowerCase()})` : name;
}
