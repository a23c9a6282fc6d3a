import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Response } from '../../../../domain/procedure/events';
import type { KeyedCall } from '../../../../platform/idempotency/call';
import { invalid } from '../../../../platform/problems/problem';
import type { DtoClass } from '../../../../platform/validation/rule';
import { validate } from '../../../../platform/validation/validate';
import { MAX_FILE_BYTES, MEGABYTE } from '../../reading/limits';
import { REFUSE } from '../../reading/refusals';

/** A form brings the user's corrections with the file. */
export const MAX_UPLOAD_BYTES = MAX_FILE_BYTES + 4 * MEGABYTE;

export interface Upload<Options> {
  file: Buffer;
  sha256: string;
  options: Options;
  /** Knows a repeat by its file and options: a form's boundary differs each time it is sent. */
  keyed: KeyedCall | null;
}

function badForm(): Error {
  const message = 'must be a well-formed multipart form with exactly one file';
  return invalid([{ field: 'body', code: 'bad-form', message }]);
}

async function readForm(body: Buffer, type: string): Promise<{ file: Buffer; fields: object }> {
  const form = await new Response(body, { headers: { 'content-type': type } })
    .formData()
    .catch(() => {
      throw badForm();
    });
  const files: File[] = [];
  const texts = new Map<string, string[]>();
  for (const [name, value] of form) {
    if (typeof value !== 'string') files.push(value);
    else if (!texts.get(name)?.push(value)) texts.set(name, [value]);
  }
  const [file, another] = files;
  if (!file || another) throw badForm();
  const fields = [...texts].map(([name, values]) => [name, values.length > 1 ? values : values[0]]);
  return {
    file: Buffer.from(await file.arrayBuffer()),
    fields: { ...(file.name && { filename: file.name }), ...Object.fromEntries(fields) },
  };
}

/** The body is the file, or a form that holds it with options too long for an address. */
export async function readUpload<Options extends object>(
  request: FastifyRequest,
  dto: DtoClass<Options>,
  keyed: KeyedCall | null,
): Promise<Upload<Options>> {
  const body = request.body as Buffer;
  const type = request.headers['content-type'] ?? '';
  const isForm = /^multipart\/form-data;.*boundary=/i.test(type);
  const { file, fields } = isForm ? await readForm(body, type) : { file: body, fields: {} };
  if (file.length > MAX_FILE_BYTES) throw REFUSE.tooLarge();
  const { value: options, errors } = validate(dto, { ...fields, ...(request.query as object) });
  if (errors.length > 0) throw invalid(errors);
  const sha256 = hash('sha256', file);
  return { file, sha256, options, keyed: keyed && { ...keyed, body: { sha256, fields } } };
}
