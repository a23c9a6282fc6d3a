import { posix } from 'node:path';
import { MAX_SHEETS } from '../../limits';
import { REFUSE } from '../../refusals';
import type { Archive } from '../archive';
import type { Sheet } from '../sheet';
import { Budget } from '../sheet-builder';
import { isTrue, walkXml } from '../walk-xml';
import { readSharedStrings } from './cell-text';
import { readCellStyles } from './cell-styles';
import { readWorksheet, type Workbook } from './worksheet';

interface Relation {
  id: string;
  type: string;
  path: string;
}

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

export function readXlsx(archive: Archive): Sheet[] {
  const main = archive.has('_rels/.rels') && pathOf('officeDocument', relationsOf(archive, ''));
  if (!main || !/workbook[^/]*\.xml$/i.test(main)) throw REFUSE.archive();

  const relations = relationsOf(archive, main);
  const listed: { name: string; hidden: boolean; path: string }[] = [];
  let from1904 = false;
  let isUncalculated = false;
  walkXml(archive, main, {
    open(element, attributes) {
      if (element === 'workbookPr') from1904 ||= isTrue(attributes.date1904);
      if (element === 'calcPr') isUncalculated = isTrue(attributes.fullCalcOnLoad);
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
    styles: styles && archive.has(styles) ? readCellStyles(archive, styles) : [],
    isUncalculated,
    budget: new Budget(),
  };
  return listed.map(({ name, hidden, path }) => ({
    name,
    hidden,
    from1904,
    ...readWorksheet(path, workbook),
  }));
}
