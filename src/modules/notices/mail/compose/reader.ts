import type { Day } from '../../../../domain/procedure/calendar';
import type { Language } from '../../../../domain/procedure/language';
import type { Country } from '../../../../domain/procedure/parties';

/** Who a mail is for, as things stand when it is sent. */
export interface Reader {
  address: string;
  language: Language;
  side: Country;
  /** Null for a mailbox. */
  userId: string | null;
  /** The groups that a user belongs to. */
  groups: string[] | undefined;
  isOperator: boolean;
  /** The mailbox of a side that does not read the register: it has no account, or none that works. */
  absent: boolean;
  /** The address of a page, unless the reader could not sign in to see it. */
  link(path: string): string | undefined;
  today: Day;
}
