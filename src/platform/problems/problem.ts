/** The values that a message was built from, so that a client can word it in its own language. */
export type Params = Record<string, string | number>;

/** An error or a warning about one field. A nested field reads `station.name`. */
export interface FieldIssue {
  field: string;
  code: string;
  message: string;
  params?: Params;
}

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
