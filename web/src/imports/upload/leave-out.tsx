import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isRepeat, type Judged } from './issues';

/** Buttons that leave out the rows with errors or the repeats, and that bring them back. */
export function LeaveOut({
  rows,
  skip,
  onChange,
}: {
  rows: Judged[];
  skip: string[];
  onChange: (skip: string[]) => void;
}): ReactNode {
  const { t } = useTranslation();
  const kinds = {
    errors: rows.filter(({ errors }) => errors.length > 0),
    repeats: rows.filter(isRepeat),
  };
  return (
    <>
      {Object.entries(kinds).map(
        ([kind, some]) =>
          some.length > 0 &&
          some.length < rows.length && (
            <Button
              key={kind}
              variant="default"
              onClick={() =>
                onChange([...new Set([...skip, ...some.map(({ row }) => String(row))])])
              }
            >
              {t(`imports.leaveOut.${kind}`, { count: some.length })}
            </Button>
          ),
      )}
      {skip.length > 0 && (
        <Button variant="default" onClick={() => onChange([])}>
          {t('imports.leaveOut.restore', { count: skip.length })}
        </Button>
      )}
    </>
  );
}
