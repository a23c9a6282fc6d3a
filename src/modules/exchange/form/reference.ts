import { COUNTRIES, type Country } from '../../../domain/procedure/parties';

/** The form names countries by their ITU symbol. */
export const ITU_SYMBOL: Readonly<Record<Country, string>> = { FR: 'F', ES: 'E' };

/** Frequency order, record count and record order: a request is one carrier in one record. */
const ONLY_RECORD = '0111';

/**
 * Field 13X: `FR-2027-000012` is `F  270000120111`. Undefined for a reference that does not fit,
 * whose number has more than six digits or whose year is outside 2000 to 2099.
 */
export function encodeReference(reference: string): string | undefined {
  const [, country, year, number] = /^(FR|ES)-20(\d\d)-(\d{6})$/.exec(reference) ?? [];
  if (!country) return undefined;
  return `${ITU_SYMBOL[country as Country].padEnd(3)}${year}${number}${ONLY_RECORD}`;
}

/** The reference that a field 13X stands for, however its country is padded. */
export function decodeReference(field: string): string | undefined {
  const [, symbol, year, number] = /^([FE])\s*(\d\d)(\d{6})[\d ]{0,4}$/i.exec(field.trim()) ?? [];
  const country = COUNTRIES.find((code) => ITU_SYMBOL[code] === symbol?.toUpperCase());
  return country && `${country}-20${year}-${number}`;
}
