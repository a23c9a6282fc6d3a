import type { FieldIssue, Params } from '../../../src/platform/problems/problem';

export interface ProblemBody {
  code?: string;
  detail?: string;
  params?: Params;
  errors?: FieldIssue[];
}

/** A refusal by the server. The status is 0 when no answer came. */
export class ApiProblem extends Error {
  readonly code: string;
  readonly params: Params;
  readonly errors: FieldIssue[];

  constructor(
    readonly status: number,
    body: ProblemBody,
  ) {
    super(body.detail);
    // A proxy's error page has no code.
    this.code = body.code ?? 'no-answer';
    this.params = body.params ?? {};
    this.errors = body.errors ?? [];
  }
}

/** True when the server read the call and said no, so that asking again would change nothing. */
export function isRefusal(error: unknown): error is ApiProblem {
  return error instanceof ApiProblem && error.status >= 400 && error.status < 500;
}
