import { foldText } from '../../validation/fold-text';

/** What may part the words of a name. Not the line break, which parts a name from a reference. */
const SEPARATORS = "[-‐–—' .,/]+";

/** Finds any part of a request's text. A hyphen, an apostrophe and a space stand for each other. */
export function searchCondition(text: string, bind: (value: unknown) => string): string {
  const folded = foldText(text);
  const parted = folded.split(new RegExp(SEPARATORS));
  const words = parted.some(Boolean) ? parted : [folded];
  const literal = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  // Each of the first two is served by its own index, and the pattern then checks what they find.
  // A function is used for it, since the planner would send the operator ~ to the trigram index.
  const candidates = /\d{5}/.test(folded)
    ? `digit_runs(r.search_text) @> digit_runs(${bind(folded)})`
    : `r.search_text LIKE ${bind(`%${words.map((word) => word.replace(/[\\%_]/g, '\\$&')).join('%')}%`)}`;
  return `${candidates} AND regexp_like(r.search_text, ${bind(literal.join(SEPARATORS))})`;
}
