import { ENTITIES, XML_DECLARATION } from '../xlsx/xml';

const OASIS = 'urn:oasis:names:tc:opendocument:xmlns';

const NAMESPACES = Object.entries({
  office: `${OASIS}:office:1.0`,
  config: `${OASIS}:config:1.0`,
  fo: `${OASIS}:xsl-fo-compatible:1.0`,
  manifest: `${OASIS}:manifest:1.0`,
  number: `${OASIS}:datastyle:1.0`,
  of: `${OASIS}:of:1.2`,
  style: `${OASIS}:style:1.0`,
  table: `${OASIS}:table:1.0`,
  text: `${OASIS}:text:1.0`,
  ooo: 'http://openoffice.org/2004/office',
})
  .map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
  .join(' ');

/** The start of a part, up to the end of its root's opening tag. */
export function openRoot(name: `${'office' | 'manifest'}:${string}`): string {
  return `${XML_DECLARATION}<${name} ${NAMESPACES} ${name.split(':')[0]}:version="1.2">`;
}

/** OpenDocument has no escape for the characters that XML forbids. */
export function escapeOds(text: string): string {
  return text.replace(/[&<>"\p{Cc}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}

/** A reader folds spaces, unless they are an element. A tab is left as it is: Calc drops its element. */
export function paragraphs(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => {
      const content = escapeOds(line).replace(
        /(?<=^| ) +/g,
        (spaces) => `<text:s text:c="${spaces.length}"/>`,
      );
      return `<text:p>${content}</text:p>`;
    })
    .join('');
}
