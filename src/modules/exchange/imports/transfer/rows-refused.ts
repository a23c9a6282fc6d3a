import { type FieldIssue, Problem } from '../../../../platform/problems/problem';

const MAX_LISTED_ERRORS = 1000;

interface Judged {
  rows: { row: number; errors: FieldIssue[] }[];
}

/** A commit that is refused for its rows. The problem carries the whole preview. */
export class RowsRefused extends Problem {
  constructor(readonly preview: Judged) {
    const faulty = preview.rows.filter(({ errors }) => errors.length > 0);
    const errors = faulty.slice(0, MAX_LISTED_ERRORS).flatMap(({ row, errors }) =>
      errors.map((error) => ({
        ...error,
        field: error.field === 'row' ? `rows.${row}` : `rows.${row}.${error.field}`,
      })),
    );
    const detail = `Nothing was recorded: ${faulty.length} of the ${preview.rows.length} rows have errors. Correct them or leave them out.`;
    super(400, 'rows-have-errors', detail, { errors, params: { count: faulty.length } });
  }
}

export function hasErrors({ rows }: Judged): boolean {
  return rows.some(({ errors }) => errors.length > 0);
}

export function nothingLeft(): Problem {
  return new Problem(
    400,
    'all-rows-skipped',
    'Every row is left out, so there is nothing to record.',
  );
}
