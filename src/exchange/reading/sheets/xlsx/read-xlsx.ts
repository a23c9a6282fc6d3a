import { posix } from 'node:path';
import { Problem } from '../../../../problems/problem';
import { REFUSE } from '../../refusals';
import type { Sheet } from '../sheet';
import { Archive } from './archive';
import { readSharedStrings } from './cell-text';
import { readDateStyles } from './number-styles';
import { isTrue, walkXml } from './walk-xml';
import { readWorksheet, type Workbook } from './worksheet';

interface Relation {
  id: string;
  type: string;
  path: string;
}

const MAX_SHEETS = 256;

/** The parts that a part points to; those of the whole package for the empty path. */
function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = posix.dirname(part);
  const relations: Relation[] = [];
  walkXml(archive, posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const path = posix.resolve('/', folder, Target).slice(1);
      if (relations.push({ id: Id, type: posix.basename(Type), path }) > 4 * MAX_SHEETS) {
        throw REFUSE.tooWide();
      }
    },
  });
  return relations;
}

function pathOf(type: string, relations: Relation[]): string | undefined {
  return relations.find((relation) => relation.type === type)?.path;
}

function readSheets(archive: Archive): Sheet[] {
  if (archive.has('content.xml')) throw REFUSE.openDocument();
  const main = archive.has('_rels/.rels') && pathOf('officeDocument', relationsOf(archive, ''));
  if (!main || !/workbook[^/]*\.xml$/i.test(main)) throw REFUSE.archive();

  const relations = relationsOf(archive, main);
  const listed: { name: string; hidden: boolean; path: string }[] = [];
  let from1904 = false;
  walkXml(archive, main, {
    open(element, attributes) {
      if (element === 'workbookPr') from1904 ||= isTrue(attributes.date1904);
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const target = relations.find((relation) => relation.id === id);
      if (target?.type !== 'worksheet') return;
      const { name = '', state = 'visible' } = attributes;
      if (listed.push({ name, hidden: state !== 'visible', path: target.path }) > MAX_SHEETS) {
        throw REFUSE.tooWide();
      }
    },
  });

  const strings = pathOf('sharedStrings', relations);
  const styles = pathOf('styles', relations);
  const workbook: Workbook = {
    archive,
    strings: strings && archive.has(strings) ? readSharedStrings(archive, strings) : [],
    dateStyles: styles ? readDateStyles(archive, styles) : [],
    cellsRead: 0,
    charactersRead: 0,
  };
  return listed.map(({ name, hidden, path }) => ({
    name,
    hidden,
    from1904,
    rows: readWorksheet(path, workbook),
  }));
}

export function readXlsx(zip: Buffer): Sheet[] {
  try {
    return readSheets(new Archive(zip));
  } catch (error) {
    // An offset past the end, a broken deflate stream and malformed XML all mean the same.
    throw error instanceof Problem ? error : REFUSE.damaged();
  }
}
