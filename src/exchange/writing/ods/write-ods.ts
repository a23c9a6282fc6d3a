import { type PassThrough, Readable } from 'node:stream';
import type { Sheet } from '../table';
import { contentXml } from './content';
import { escapeOds, openRoot } from './xml';

export const ODS_TYPE = 'application/vnd.oasis.opendocument.spreadsheet';

const FROZEN_HEADER = [
  ['VerticalSplitMode', 'short', 2],
  ['VerticalSplitPosition', 'int', 1],
  ['ActiveSplitRange', 'short', 2],
  ['PositionBottom', 'int', 1],
  ['CursorPositionY', 'int', 1],
]
  .map(
    ([name, type, value]) =>
      `<config:config-item config:name="${name}" config:type="${type}">${value}</config:config-item>`,
  )
  .join('');

function settingsXml(names: string[]): string {
  const views = names.map(
    (name) =>
      `<config:config-item-map-entry config:name="${escapeOds(name)}">${FROZEN_HEADER}</config:config-item-map-entry>`,
  );
  return (
    `${openRoot('office:document-settings')}<office:settings><config:config-item-set config:name="ooo:view-settings">` +
    '<config:config-item-map-indexed config:name="Views"><config:config-item-map-entry>' +
    '<config:config-item config:name="ViewId" config:type="string">view1</config:config-item>' +
    `<config:config-item-map-named config:name="Tables">${views.join('')}</config:config-item-map-named>` +
    '</config:config-item-map-entry></config:config-item-map-indexed>' +
    '</config:config-item-set></office:settings></office:document-settings>'
  );
}

function manifestXml(paths: string[]): string {
  const entries = [['/', ODS_TYPE], ...paths.map((path) => [path, 'text/xml'])].map(
    ([path, type]) =>
      `<manifest:file-entry manifest:full-path="${path}" manifest:media-type="${type}"/>`,
  );
  return `${openRoot('manifest:manifest')}${entries.join('')}</manifest:manifest>`;
}

/**
 * The archive must begin with its media type, uncompressed and with its size in front. fflate's
 * streams always put a size behind, so this one archive is made with yazl.
 */
export async function* writeOds<Row>(sheets: Sheet<Row>[]): AsyncGenerator<Uint8Array> {
  const { default: yazl } = await import('yazl');
  const archive = new yazl.ZipFile();
  const output = archive.outputStream as PassThrough;
  const content = Readable.from(contentXml(sheets), { objectMode: false });
  const parts = {
    'styles.xml': `${openRoot('office:document-styles')}</office:document-styles>`,
    'settings.xml': settingsXml(sheets.map(({ name }) => name)),
  };
  const manifest = manifestXml([...Object.keys(parts), 'content.xml']);
  for (const source of [archive, content]) source.on('error', (error) => output.destroy(error));

  archive.addBuffer(Buffer.from(ODS_TYPE), 'mimetype', { compress: false });
  archive.addBuffer(Buffer.from(manifest), 'META-INF/manifest.xml');
  for (const [path, xml] of Object.entries(parts)) archive.addBuffer(Buffer.from(xml), path);
  archive.addReadStream(content, 'content.xml');
  archive.end();
  try {
    yield* output;
  } finally {
    content.destroy();
  }
}
