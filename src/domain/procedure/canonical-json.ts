/** RFC 8785: keys in order, no white space, and strings and numbers as JSON.stringify writes them. */
export function canonicalJson(value: unknown): string {
  if (value === null || typeof value !== 'object') return JSON.stringify(value ?? null);
  // Not `instanceof`, which fails on a date from another realm and would write it as {}.
  if (typeof (value as Date).toISOString === 'function')
    return `"${(value as Date).toISOString()}"`;
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  const record = value as Record<string, unknown>;
  let members = '';
  for (const key of Object.keys(record).sort()) {
    if (record[key] !== undefined)
      members += `,${JSON.stringify(key)}:${canonicalJson(record[key])}`;
  }
  return `{${members.slice(1)}}`;
}
