import { MAX_SHEETS } from '../../limits';
import { REFUSE } from '../../refusals';
import type { Archive } from '../archive';
import type { Sheet } from '../sheet';
import { Budget } from '../sheet-builder';
import { type Attributes, type Visitor, walkXml } from '../walk-xml';
import { OdsStyles } from './ods-styles';
import { OdsTable } from './ods-table';

const NAMESPACE = /:xmlns:(office|table|style|text|calcext):1\.0$/;

/** Walks a part with its attributes under their usual prefixes, whichever ones it declares. */
function walkOds(archive: Archive, path: string, visitor: Visitor): void {
  let unusual: Map<string, string> | undefined;

  function learnPrefixes(root: Attributes): Map<string, string> {
    const prefixes = new Map<string, string>();
    for (const [key, address = ''] of Object.entries(root)) {
      const [declared, usual] = [key.replace('xmlns:', ''), NAMESPACE.exec(address)?.[1]];
      if (usual && usual !== declared) prefixes.set(declared, usual);
    }
    return prefixes;
  }

  function renamed(attributes: Attributes, prefixes: Map<string, string>): Attributes {
    return Object.fromEntries(
      Object.entries(attributes).map(([key, value]) => [
        key.replace(/^[^:]+/, (prefix) => prefixes.get(prefix) ?? prefix),
        value,
      ]),
    );
  }

  walkXml(archive, path, {
    ...visitor,
    open(name, attributes) {
      unusual ??= learnPrefixes(attributes);
      visitor.open?.(name, unusual.size > 0 ? renamed(attributes, unusual) : attributes);
    },
  });
}

/** The programs that calculate a formula before they save it. */
const SPREADSHEET_PROGRAM = /office|gnumeric|calligra|google/i;

/** The depth of a sheet: document, body, spreadsheet, table. */
const SHEET_DEPTH = 4;

function walkIfPresent(archive: Archive, path: string, visitor: Visitor): void {
  if (archive.has(path)) walkOds(archive, path, visitor);
}

export function readOds(archive: Archive): Sheet[] {
  walkIfPresent(archive, 'META-INF/manifest.xml', {
    open(name) {
      if (name === 'encryption-data') throw REFUSE.locked();
    },
  });
  let isCalculated = false;
  walkIfPresent(archive, 'meta.xml', {
    close(name, text) {
      if (name === 'generator') isCalculated = SPREADSHEET_PROGRAM.test(text);
    },
  });
  const styles = new OdsStyles();
  walkIfPresent(archive, 'styles.xml', {
    open: (name, attributes) => styles.open(name, attributes),
    close: (name) => styles.close(name),
  });

  const budget = new Budget();
  const sheets: Sheet[] = [];
  let current: { table: OdsTable; name: string; hidden: boolean } | undefined;
  let isSpreadsheet = false;
  let depth = 0;
  walkOds(archive, 'content.xml', {
    open(name, attributes) {
      depth++;
      if (current) current.table.open(name, attributes);
      else if (name === 'spreadsheet') isSpreadsheet = true;
      else if (name === 'table' && isSpreadsheet && depth === SHEET_DEPTH) {
        current = {
          table: new OdsTable(budget, styles, isCalculated),
          name: attributes['table:name'] ?? '',
          hidden: styles.named(attributes['table:style-name']).hidden ?? false,
        };
      } else styles.open(name, attributes);
    },
    text: (piece) => current?.table.text(piece),
    close(name) {
      const isEndOfSheet = depth-- === SHEET_DEPTH;
      if (!current) return styles.close(name);
      if (!isEndOfSheet) return current.table.close(name);
      const { table, ...sheet } = current;
      current = undefined;
      sheets.push({ ...sheet, from1904: false, ...table.sheet.finish() });
      if (sheets.length > MAX_SHEETS) throw REFUSE.tooWide();
    },
  });
  if (!isSpreadsheet) throw REFUSE.archive();
  return sheets;
}
