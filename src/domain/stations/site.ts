import { toWholeSeconds } from './same-station';
import type { Station } from './station';

export type Placed = Pick<Station, 'country' | 'latitude' | 'longitude'>;

/**
 * A site is one operator's stations at one position, to the second of arc. The database has the
 * same function, `site_of`, so a change here needs a migration.
 */
export function siteIdOf(
  { country, latitude, longitude }: Placed,
  operator: string | null,
): string {
  const east = toWholeSeconds(longitude) * Math.sign(longitude);
  return [country, toWholeSeconds(latitude), east, operator].join('_');
}

const WORD_ENDS = /[\s_./,:;#(–—-]+/g;
const LEADS_A_NUMBER = /[\s_./,:;#(–—-]+(sect(eur|or)?|sec|az(imuth?)?|cel(lule|da|l))$/i;
const SHORTEST_CODE = 4;

/** What the names of a site's stations have in common: `Sare` for `Sare S1 F1` and `Sare S2 F3`. */
export function siteNameOf(names: readonly string[]): string {
  const [first = ''] = names;
  let shared = first;
  for (const name of names)
    while (!name.startsWith(shared)) shared = [...shared].slice(0, -1).join('');
  const wordEnds = [...first.matchAll(WORD_ENDS)].map(({ index }) => index);
  const endsAWord = (at: number): boolean =>
    names.every((name) => name.length === at || name[at]!.search(WORD_ENDS) === 0);
  const end = [...wordEnds, first.length].findLast((at) => at <= shared.length && endsAWord(at));
  if (end === first.length) return first;
  if (end) return first.slice(0, end).replace(LEADS_A_NUMBER, '');
  return shared.length >= SHORTEST_CODE ? shared : first;
}
