import { foldText } from '../../../../platform/validation/fold-text';
import { ELECTRICAL, MECHANICAL } from '../headers/aliases';
import { axisNamedIn, saysPacked } from '../headers/coordinate-headers';
import { type MappedColumn, nameOfColumn } from '../headers/map-columns';
import { wordsOf } from '../headers/recognise';
import { MAX_COLUMNS } from '../limits';
import type { Note } from '../reading';
import { REFUSE } from '../refusals';
import { isBlank, type SheetRow, textOf } from '../sheets/sheet';
import { normalised, splitCoordinates } from '../values/coordinate';
import { isPosition, type Meaning, QUANTITY_OF, shortened } from '../values/meaning';
import { conversionOf, isForeignUnit, unitNamed } from '../units';
import { meansNothing } from '../values/words';

/** A column that is not read, and looks like a part of the value in one that is. */
export interface Stray {
  column: MappedColumn;
  host: MappedColumn;
  /** Whether, in one row, its text would make another value of the host's. */
  changes: (text: string, hostText: string) => boolean;
}

interface Suspect {
  header: string;
  /** Its first different values, folded. */
  values: string[];
  meaning: Meaning;
  /** Which side of the host it stands on, with no column between them that is read. */
  side?: 'before' | 'after';
}

type Kind = (suspect: Suspect) => Stray['changes'] | false;

const SAMPLE_SIZE = 20;

/** A note or a slip among the values does not make the column something else. */
function mostly(values: string[], test: (value: string) => unknown): boolean {
  return 2 * values.filter(test).length >= values.length;
}

const hemisphere: Kind = ({ header, values, meaning: { target }, side }) => {
  if (target !== 'longitude' && target !== 'coordinates') return false;
  const letters = values.map(normalised);
  // Beside the longitude any such letter counts. Elsewhere, N and S among them make it a sector.
  const isNear = side !== undefined || axisNamedIn(header) === 'longitude';
  const isHemisphere = isNear
    ? mostly(letters, (letter) => /^([NS] ?\/? ?)?[EWO]$|^[-+]$/.test(letter))
    : letters.every((letter) => /^[EWO]$/.test(letter));
  const isWest = (text: string): boolean => /^-|[WO]/.test(normalised(text));
  const names = (text: string): boolean => /^([NS] ?\/? ?)?[EWO]$/.test(normalised(text));
  const areSigns = letters.every((letter) => letter === '-' || letter === '+');
  return (
    isHemisphere &&
    ((text, host) =>
      (names(text) || (areSigns && text === '-')) &&
      (isWest(text) ? !isWest(host) : side === 'after' && isWest(host)))
  );
};

const YES = /^(oui|si|yes|[osyx1✓✔☑]|vrai|verdadero|true)$/;
const NO = /^(non?|[n0☐]|faux|falso|false)$/;

function areFlags(values: string[]): boolean {
  return mostly(values, (value) => YES.test(value) || NO.test(value));
}

/** Any other word makes another header of it, as in `Sur pylône` or `Est actif`. */
const BESIDE_HEMISPHERE =
  /\b(al?|l|de|del|du|of|is|es|hemis\w+|meridi\w+|greenwich|lat\w*|lon\w*|cote|lado|side)\b|\(.*\)|(oui|si|yes|[osy]) ?\/ ?(non?|n)\b|[^a-z\d°]/g;

/** `Ouest` over `oui` or `x`: the header names the hemisphere, and the cell says whether it holds. */
const hemisphereFlag: Kind = ({ header, values, meaning: { target, sense }, side }) => {
  if (!isPosition(target) || !areFlags(values)) return false;
  const word = foldText(header.replaceAll('_', ' ')).replace(BESIDE_HEMISPHERE, '');
  const letter = normalised(word);
  if (!/^[NSEWO]$/.test(letter) || (word.length === 1 && !side)) return false;
  const axis = /[NS]/.test(letter) ? 'latitude' : 'longitude';
  return (
    (target === axis || target === 'coordinates') &&
    ((text, host) => {
      const own = target === axis ? host : (splitCoordinates(host)?.[axis] ?? '');
      const isNegative = sense === 'west' || /^-|[SWO]/.test(normalised(own));
      return (isNegative === /[SWO]/.test(letter) ? NO : YES).test(foldText(text));
    })
  );
};

/** `Format` over `DMS`, or `DMS` over `oui`. Figures with their own marks have one reading only. */
const notation: Kind = ({ header, values, meaning: { target, packed } }) => {
  if (!isPosition(target)) return false;
  const isDecimal = (text: string): boolean => /^(dd|gd)$|^(\w+ )?decima\w+( \w+)?$/.test(text);
  const isOther = (text: string): boolean =>
    /^(dd?mm?|gg?mm?|grades?|gon|rad(ian\w*)?)$/.test(text);
  const isFlag = areFlags(values) && saysPacked(header);
  const differs = (text: string): boolean =>
    isFlag
      ? (packed ? NO : YES).test(text)
      : isOther(text) || (packed ? isDecimal(text) : saysPacked(text));
  return (
    (isFlag ||
      mostly(values, (value) => saysPacked(value) || isDecimal(value) || isOther(value))) &&
    ((text, host) => !/\d ?[°:] ?\d|^\D*\d+ \d/.test(normalised(host)) && differs(foldText(text)))
  );
};

const minutes: Kind = ({ header, meaning: { target }, side }) =>
  (target === 'latitude' || target === 'longitude') &&
  (side === 'after' || axisNamedIn(header) === target) &&
  ((text, host) => /^[0-5]?\d([.,]\d+)? ?['′’"″]?$/.test(text) && /^\D*\d{1,3}\D*$/.test(host));

const unit: Kind = ({ values, meaning, side }) => {
  const quantity = QUANTITY_OF[meaning.target];
  if (!quantity || quantity === 'angle') return false;
  const suits = (value: string): unknown => conversionOf(quantity, unitNamed(value) ?? '');
  // A lone W may be the west, and metres may belong to any length.
  const isOwn = (value: string): unknown => suits(value) && !/^[wm]$/.test(value);
  const isUnit = side
    ? mostly(values, (value) => suits(value) || (side === 'after' && isForeignUnit(value)))
    : mostly(values, suits) && values.some(isOwn);
  const usual =
    meaning.unit ?? { frequency: 'MHz', power: 'dBW', height: 'm', distance: 'km' }[quantity];
  return isUnit && ((text, host) => unitNamed(foldText(text)) !== usual && !/\p{L}$/u.test(host));
};

const powerReference: Kind = ({ values, meaning: { target, sense } }) => {
  const isEirp = (text: string): boolean => /^(pire|eirp)$/i.test(text.replaceAll('.', ''));
  const isErp = (text: string): boolean => /^(par|pra|erp)$/i.test(text.replaceAll('.', ''));
  return (
    target === 'erpDbw' &&
    mostly(values, (value) => isEirp(value) || isErp(value)) &&
    (sense === 'eirp' ? isErp : isEirp)
  );
};

const tiltDirection: Kind = ({ values, meaning: { target, sense } }) => {
  const isDown = (text: string): boolean => /\b(bas|abajo|down|downtilt)$/i.test(text);
  const isWay = (text: string): boolean => isDown(text) || /\b(haut|arriba|up|uptilt)$/i.test(text);
  return (
    target === 'tiltDeg' &&
    mostly(values, isWay) &&
    ((text, host) =>
      isWay(text) && /^[^-−]*[1-9]/.test(host) && isDown(text) !== (sense === 'downtilt'))
  );
};

const SHORT_FOR_SHARE = /\b(ret|[em]dt|[em][-. ]?(down)?tilt|tilt[- ]?[em])(?![\p{L}\d])/iu;

/** Beside a total, the mechanical and the electrical share change nothing. */
const tiltShare = (hostHeader: string): Kind => {
  const isShare = (word: string): boolean => ELECTRICAL.test(word) || MECHANICAL.test(word);
  const namesShare = ({ header, side }: Suspect): boolean => {
    const { words } = wordsOf(header);
    if (SHORT_FOR_SHARE.test(header.replaceAll('_', ' '))) return true;
    // With no word for a tilt, `Électrique` is a share only beside one.
    const isOfTilt = /tilt|inclina/i.test(header) || (side !== undefined && words.length === 1);
    return isOfTilt && words.some(isShare);
  };
  return (suspect) =>
    suspect.meaning.target === 'tiltDeg' &&
    !/total/i.test(hostHeader) &&
    namesShare(suspect) &&
    ((text) => /[1-9]/.test(text));
};

function sampleOf(rows: SheetRow[], index: number): string[] {
  const texts = new Set<string>();
  for (const { cells } of rows) {
    const text = shortened(textOf(cells[index]));
    if (text && (text === '-' || !meansNothing(text))) texts.add(text);
    if (texts.size === SAMPLE_SIZE) break;
  }
  return [...texts].map(foldText);
}

/** The user settles each by mapping it, or by leaving it out in so many words. */
export function findStrays(columns: MappedColumn[], rows: SheetRow[]): Stray[] {
  const read = columns.filter(({ meaning }) => meaning);
  const unread = columns.filter(({ meaning, chosen }) => !meaning && chosen !== '');
  const suspected = unread.flatMap((column) => {
    const values = sampleOf(rows, column.index);
    const before = read.findLast(({ index }) => index < column.index);
    const after = read.find(({ index }) => index > column.index);
    return read.flatMap((host) => {
      const { meaning, parts = [] } = host;
      if (!meaning || meaning.part || values.length === 0) return [];
      const holds = (other?: MappedColumn): boolean =>
        other === host || parts.some(([, index]) => index === other?.index);
      const side = holds(before) ? 'after' : holds(after) ? 'before' : undefined;
      const suspect: Suspect = { header: shortened(column.header), values, meaning, side };
      const has = (name: string): boolean => parts.some(([part]) => part === name);
      const kinds = [
        ...(has('hemisphere') ? [] : [hemisphere, hemisphereFlag]),
        ...(has('minutes') ? [] : [notation]),
        ...(has('seconds') ? [] : [minutes]),
        ...(has('unit') ? [] : [unit]),
        ...[powerReference, tiltDirection, tiltShare(host.header)],
      ];
      return kinds.flatMap((kind): Stray[] => {
        const changes = kind(suspect);
        return changes ? [{ column, host, changes }] : [];
      });
    });
  });
  if (suspected.length > MAX_COLUMNS) throw REFUSE.tooWide();
  return suspected.filter((stray) => rows.some(({ cells }) => changesRow(stray, cells)));
}

function changesRow({ column, host, changes }: Stray, cells: SheetRow['cells']): boolean {
  const [own, hosts] = [cells[column.index], cells[host.index]];
  return (
    !isBlank(own) && !isBlank(hosts) && changes(shortened(textOf(own)), shortened(textOf(hosts)))
  );
}

export function doubtAbout(
  host: MappedColumn,
  cells: SheetRow['cells'],
  strays: Stray[],
): Note | undefined {
  const { column } = strays.find((stray) => stray.host === host && changesRow(stray, cells)) ?? {};
  if (!column) return undefined;
  const params = {
    column: nameOfColumn(column.index, column.header),
    value: shortened(textOf(cells[column.index])),
  };
  const message = `may be incomplete: the column ${params.column} is not read, and its "${params.value}" looks like a part of this value. Say what that column holds, or leave it out.`;
  return { code: 'column-stray-part', message, params };
}
