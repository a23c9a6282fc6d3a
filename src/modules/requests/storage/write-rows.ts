import type { Statement, Transaction } from '../../../platform/database/sql';

interface Table {
  name: string;
  /** `property type` for each column, the property being the column's name in camel case. */
  fields: string;
  /** The key on which a row replaces the one that is there. */
  replaceOn?: string;
}

const TABLES = {
  requests: {
    name: 'requests',
    fields: `id uuid, reference text, requester text, operatorId uuid, batchId uuid, replacesId uuid,
      theirReference text, lodgedAt timestamptz, station jsonb, terms jsonb, stationKey text,
      searchText text`,
  },
  screenings: { name: 'screenings', fields: 'requestId uuid' },
  states: {
    name: 'request_states',
    fields: `requestId uuid, requester text, operatorId uuid, lodgedAt timestamptz,
      recordedStatus text, lastDay date, expiresAt timestamptz, outcomeOn date, inServiceFrom date,
      expiryDueAt timestamptz, remindFrom timestamptz, reversed boolean, sequence integer,
      digest text, holds text[], predatesHolds boolean, undispatchedBy text[], rectificationBy text`,
    replaceOn: 'request_id',
  },
  deadlines: {
    name: 'deadlines',
    fields: 'requestId uuid, period text, startsOn date, originalLastDay date, lastDay date',
    replaceOn: 'request_id, period',
  },
  extensions: {
    name: 'extensions',
    fields: `id uuid, requestId uuid, period text, previousLastDay date, until date, reason text,
      proposedBy text, proposedAt timestamptz, recordedStatus text, decidedBy text,
      decidedAt timestamptz`,
    replaceOn: 'id',
  },
  questions: {
    name: 'questions',
    fields:
      'id uuid, requestId uuid, text text, askedAt timestamptz, answer text, answeredAt timestamptz',
    replaceOn: 'id',
  },
  events: {
    name: 'events',
    fields: `requestId uuid, sequence integer, version smallint, type text, administration text,
      recordedBy text, effectiveOn date, effectiveAt timestamptz, recordedAt timestamptz,
      actor jsonb, data jsonb, attachments jsonb, digest text, dispatch jsonb`,
  },
  notices: {
    name: 'notices',
    fields: `requestId uuid, sequence integer, administrations text[], operatorId uuid, batchId uuid,
      urgent boolean`,
  },
} satisfies Record<string, Table>;

type Part = keyof typeof TABLES;
export type RowsToWrite = Record<Part, object[]>;

const PARTS = Object.keys(TABLES) as Part[];
const statements = new Map<string, Statement>();

export function noRows(): RowsToWrite {
  return Object.fromEntries(PARTS.map((part) => [part, [] as object[]])) as RowsToWrite;
}

function insertInto({ name, fields, replaceOn }: Table, parameter: number): string {
  const record = fields.replace(/(\w+) ([\w[\]]+)/g, '"$1" $2');
  const columns = fields.split(',').map((field) =>
    field
      .trim()
      .split(' ')[0]!
      .replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  );
  const insert = `INSERT INTO ${name} (${columns.join(', ')})
    SELECT * FROM jsonb_to_recordset($${parameter}) AS given (${record})`;
  if (!replaceOn) return insert;
  const updates = columns
    .filter((column) => !replaceOn.split(', ').includes(column))
    .map((column) => `${column} = excluded.${column}`);
  return `${insert} ON CONFLICT (${replaceOn}) DO UPDATE SET ${updates.join(', ')}`;
}

function statementFor(parts: Part[]): Statement {
  const name = `write-rows-${parts.map((part) => PARTS.indexOf(part)).join('')}`;
  if (!statements.has(name)) {
    const inserts = parts.map(
      (part, index) => `new_${part} AS (${insertInto(TABLES[part], index + 1)})`,
    );
    statements.set(name, { name, text: `WITH ${inserts.join(', ')} SELECT` });
  }
  return statements.get(name)!;
}

/** One statement for any number of requests. A table with nothing to write is left out of it. */
export async function writeRows(tx: Transaction, rows: RowsToWrite): Promise<void> {
  const parts = PARTS.filter((part) => rows[part].length > 0);
  if (parts.length === 0) return;
  await tx.query(
    statementFor(parts),
    parts.map((part) => JSON.stringify(rows[part])),
  );
}
