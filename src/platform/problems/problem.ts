import type { FieldIssue, Params } from '../../domain/field-issue';

export type { FieldIssue, Params };

export interface ProblemExtras {
  errors?: FieldIssue[];
  params?: Params;
  retryAfterSeconds?: number;
}

/** A refusal meant for the user: an RFC 9457 problem over HTTP, a message on the command line. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extras: ProblemExtras = {},
  ) {
    super(detail);
  }
}

export function invalid(errors: FieldIssue[]): Problem {
  const detail = errors.map(({ field, message }) => `${field}: ${message}`).join('; ');
  return new Problem(400, 'invalid', detail, { errors });
}

/** Worded the same whether the thing is absent or not the caller's to see. */
export function notFound(what: string): Problem {
  return new Problem(404, 'not-found', `No such ${what}.`);
}
