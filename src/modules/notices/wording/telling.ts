import type { Language } from '../../../domain/procedure/language';
import type { Country } from '../../../domain/procedure/parties';
import { WORDS } from '../../../platform/wording/words';

/** A notice in words, for the inbox and for a mail alike. */
export interface Telling {
  title: string;
  /** What must not be missed. */
  alert?: string;
  text: string;
  /** What somebody typed. */
  quote?: string | null;
  /** The page to open. */
  path: string;
}

export function sideName(side: Country, language: Language): string {
  return WORDS[language].names.administrations[side];
}
