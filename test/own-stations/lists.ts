import { ok } from '../requests/desk';

export function csvOf(rows: object[]): Buffer {
  const headers = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row) => headers.map((header) => row[header] ?? ''));
  return Buffer.from([headers, ...lines].map((cells) => cells.join()).join('\n'));
}

/** Makes these rows the officer's list, in place of any other. */
export async function loadList(officer, rows: object[]) {
  const { list } = ok(await officer.get('/own-stations'));
  const replaces = list ? `&replaces=${list.id}` : '';
  return ok(await officer.post(`/own-stations/lists?commit=true${replaces}`, csvOf(rows)));
}

/** Numbers from 0 to 1 that a seed fixes. */
export function randomFrom(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}
