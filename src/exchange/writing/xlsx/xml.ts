export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

export const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Markup, what XML forbids, and an underscore that would read as the `_xHHHH_` escape. */
const SPECIAL = /[&<>"\p{Cc}\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/gu;

export function escapeXml(text: string): string {
  return text.replace(
    SPECIAL,
    (character) =>
      ENTITIES[character] ??
      `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
