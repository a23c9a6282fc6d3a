import type { Day } from '../../../../domain/procedure/calendar';
import type { Entry } from '../../writing/entry';
import type { LetterEvent, LetterType } from '../letter';

/** What the sentences of a letter are built from. */
export interface Setting {
  /** `l’Administration française`. */
  sender: string;
  count: number;
  /** The letter's own day, written out. */
  day: string;
  /** Picks the words for one request or for several. */
  n(one: string, many: string): string;
}

export interface ActWording<Type extends LetterType> {
  subject(setting: Setting): string;
  paragraphs(setting: Setting): string[];
  /** The governing dates of one request. Without it, the running period is given. */
  detail?(data: LetterEvent<Type>['data'], context: DetailContext): string;
}

export interface DetailContext {
  /** Writes a day out. */
  day(day: Day): string;
  lodgedOn: Day;
  entry: Entry;
  /** For a striking out, the names of the act that was struck out and of the one that corrects it. */
  struck?: string;
  correction?: string;
}

/** The formal words of one language. They are model-made, for the Administrations to review. */
export interface LetterWording {
  salutation: string;
  closing: string;
  request(entry: Entry): string;
  /** Introduces requests that share `detail`, which may be empty. */
  forEach(detail: string): string;
  quote(text: string): string;
  running(lastDay: string): string;
  /** Said of an extension's last day that is not worked, under terms that roll over. */
  exact: string;
  repeats(reference: string): string;
  more(count: number): string;
  enclosure: string;
  /** For an act that was entered after its day. */
  forTheRecord: {
    subject(subject: string): string;
    notice(day: string, enteredOn: string): string;
  };
  acts: { [Type in LetterType]: ActWording<Type> };
}
