import { invalid } from '../../../platform/problems/problem';
import { IsId, IsListOf } from '../../../platform/validation/decorators';
import { text } from '../../../platform/validation/text-rule';
import type { DossiersRepository } from '../storage/dossiers.repository';

export class NamedRequestsDto {
  @IsListOf(text({ max: 40 }), {
    optional: true,
    min: 1,
    max: 1000,
    description: 'Ids or references.',
  })
  requests?: string[];

  @IsId({ optional: true, description: 'Every request of this batch, instead of `requests`.' })
  batch?: string;
}

/** The ids or references that a body names, each once. Those of `requests` have yet to be looked up. */
export async function namedRequests(
  { requests, batch }: NamedRequestsDto,
  dossiers: DossiersRepository,
): Promise<string[]> {
  if (!requests === !batch) {
    const message = 'or else batch must be given, and not both';
    throw invalid([{ field: 'requests', code: 'requests-or-batch', message }]);
  }
  if (requests) return [...new Set(requests)];
  const rows = await dossiers.ofBatch(batch!);
  if (rows.length === 0)
    throw invalid([{ field: 'batch', code: 'unknown-batch', message: 'names no batch' }]);
  return rows.map(({ reference }) => reference);
}
