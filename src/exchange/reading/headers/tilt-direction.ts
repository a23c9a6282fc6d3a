import type { Meaning } from '../values/meaning';

const SIGN = String.raw`(?:(negati\w+|neg\b\.?|<\s?0|(?<!\p{L})[-−])|positi\w+|pos\b\.?|>\s?0|\+)`;
const TOWARDS = String.raw`(?:vers le|hacia|en|is|means|=|:)`;
const WAY = String.raw`\b(?:(bas|abajo|down|downwards?|descendente)|haut|arriba|up|upwards?)\b`;
const DIRECTION = new RegExp(
  String.raw`(?:${SIGN} ?)?(?:${TOWARDS} ?)?${WAY}(?: ?=? ?${SIGN})?`,
  'u',
);

/** Takes `négatif vers le bas` or `hacia abajo` out of a folded header, and says what it means. */
export function takeDirection(header: string): { rest: string; sense?: Meaning['sense'] } {
  // The dash of `Tilt - vers le bas` is no minus sign.
  const text = header.replace(/(?<=\p{L}) - /u, ' ');
  const [phrase, negativeBefore, down, negativeAfter] = DIRECTION.exec(text) ?? [];
  if (!phrase) return { rest: header };
  const countsDown = Boolean(down) !== Boolean(negativeBefore ?? negativeAfter);
  return { rest: text.replace(phrase, ' '), sense: countsDown ? 'downtilt' : 'elevation' };
}
