/** What field 13Z carries besides free text, since the form has no field for it. */
export interface Remarks {
  /** As written: a reader checks them like any other number. */
  codeGroup?: string;
  effectiveHeightM?: string;
  coverageRadiusKm?: string;
  /** The agreement came from silence, is held, or has given way to a later one. There is room for five letters. */
  mark?: 'TACIT' | 'HELD' | 'ENDED';
  text: string;
}

const CODE_GROUP = /\bcode\s*group\s*[=:]\s*([^\s;]*[^\s;,])/i;
/** A space may follow the sign or part the thousands, and the unit may come after. */
const EFFECTIVE_HEIGHT =
  /\bh\s*eff\s*[=:]\s*((?:[-+]\s*)?(?:\d\s(?=\d{3}(?!\d)))?[^\s;]*[^\s;,])(?:\sm(?=[\s;,]|$))?/i;
const RADIUS = /(?<![^\s;,])r\s*=\s*([^\s;]*[^\s;,](?:\sk?m(?=[\s;,]|$))?)/i;
const MARK = /(?:^|;)\s*(?:TACIT|HELD|ENDED)\s*(?=;|$)/i;

/** `CODE GROUP = 35; HEFF = 120; R = 4; TACIT; free text`. The free text comes last, as it may be cut. */
export function writeRemarks(remarks: Remarks): string {
  const { codeGroup, effectiveHeightM, coverageRadiusKm, mark, text } = remarks;
  return [
    codeGroup && `CODE GROUP = ${codeGroup}`,
    // With three decimals, 1.234 could be taken for 1234.
    effectiveHeightM && `HEFF = ${effectiveHeightM.replace(/\.\d{3}$/, '$&0')}`,
    coverageRadiusKm && `R = ${coverageRadiusKm}`,
    mark,
    text,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Reads the keys in any case, spacing and order. */
export function readRemarks(field: string): Omit<Remarks, 'mark'> {
  const rest = field.replace(CODE_GROUP, '').replace(EFFECTIVE_HEIGHT, '').replace(RADIUS, '');
  return {
    codeGroup: CODE_GROUP.exec(field)?.[1],
    effectiveHeightM: EFFECTIVE_HEIGHT.exec(field)?.[1]?.replace(/\s/g, ''),
    coverageRadiusKm: RADIUS.exec(field)?.[1],
    text: rest.replace(MARK, '').replace(/^[\s;,]+|[\s;,]+$/g, ''),
  };
}
