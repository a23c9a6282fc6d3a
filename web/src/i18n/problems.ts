import i18next from 'i18next';
import { ApiProblem } from '../api/problem';
import { isDay, writeDay } from './days';
import { writeNumber } from './numbers';

/** A problem, a field's error or a warning: anything that the server names by a code. */
export interface Coded {
  code: string;
  message?: string;
  params?: Record<string, unknown>;
}

function writeParam(value: unknown): unknown {
  if (typeof value === 'number') return writeNumber(value);
  return typeof value === 'string' && isDay(value) ? writeDay(value) : value;
}

/** Words a code in the user's language. A code from a newer server keeps the server's words. */
export function codeText({ code, message, params = {} }: Coded): string {
  const replace = Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, writeParam(value)]),
  );
  const count = typeof params.count === 'number' ? params.count : undefined;
  return i18next.t(`codes.${code}`, { replace, count, defaultValue: message });
}

export function problemText(error: unknown): string {
  return codeText(error instanceof ApiProblem ? error : { code: 'page-fault' });
}

/** The message for each bad field of a refusal, to show beside it: `error={errors.email}`. */
export function fieldErrors(error: unknown): Partial<Record<string, string>> {
  const issues = error instanceof ApiProblem ? error.errors : [];
  return Object.fromEntries(issues.toReversed().map((issue) => [issue.field, codeText(issue)]));
}
