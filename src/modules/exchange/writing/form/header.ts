import type { Imprint } from '../../../../platform/pdf/imprint';
import { type Day, dayOf } from '../../../../domain/procedure/calendar';
import { type Country, neighbourOf } from '../../../../domain/procedure/parties';
import { CONTENTS, HEADER } from '../../form/layout';
import { ITU_SYMBOL } from '../../form/reference';
import { toAscii } from './ascii';
import { formDay, formLine } from './field-formats';

export const FORM_TYPE = 'text/plain; charset=us-ascii';

/** The header counts the records in six digits. */
export const MAX_FORM_RECORDS = 999_999;

export type Contents = keyof typeof CONTENTS;

export interface FormHeader {
  contents: Contents;
  origin: Country;
  /** The sending Administration's name and mailbox. */
  contact: string;
  email: string | null;
  day: Day;
  sandbox: boolean;
}

export function headerFrom(
  origin: Country,
  contents: Contents,
  { administrations, now, sandbox }: Imprint,
): FormHeader {
  const { name, email } = administrations[origin];
  return { contents, origin, contact: name, email, day: dayOf(now), sandbox };
}

const DESCRIPTIONS: Record<Contents, string> = {
  requests: 'UMTS coordination requests',
  overallList: 'UMTS coordination, overall list',
  answers: 'UMTS coordination answers',
};

export function writeHeader(header: FormHeader, recordCount: number): string {
  return formLine(HEADER, {
    fileNumber: '01',
    description: `${header.sandbox ? 'SANDBOX, NO LEGAL EFFECT. ' : ''}${DESCRIPTIONS[header.contents]}`,
    contents: CONTENTS[header.contents],
    origin: ITU_SYMBOL[header.origin],
    email: toAscii(header.email ?? ''),
    contact: toAscii(header.contact),
    recordCount: String(recordCount).padStart(6, '0'),
    date: formDay(header.day),
    destination: ITU_SYMBOL[neighbourOf(header.origin)],
    uniqueFileNumber: '000000',
    version: '1.0',
  });
}
