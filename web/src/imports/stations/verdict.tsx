import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Note } from '../../components/note';
import { addressOf, type Preview, type Reading } from './corrections';

/** Whether the file can be committed, in a sentence. */
export function Verdict({ preview, act }: { preview: Preview; act: string }): ReactNode {
  const { t } = useTranslation();
  if (preview.alreadyImported) {
    return (
      <Note kind="warning">
        {t('imports.already', { on: preview.importedAt })}{' '}
        <Anchor component={Link} to={addressOf(preview)} inherit underline="always">
          {t(`imports.${act}.see`)}
        </Anchor>
      </Note>
    );
  }
  return <RowsVerdict preview={preview} />;
}

export function RowsVerdict({ preview }: { preview: Reading }): ReactNode {
  const { t } = useTranslation();
  const { rows, withErrors, screened, coordinationRequired } = preview.counts;
  if (withErrors > 0)
    return <Note kind="danger">{t('imports.withErrors', { count: withErrors })}</Note>;
  if (rows === 0) return <Note>{t('codes.all-rows-skipped')}</Note>;
  return (
    <Note kind="success">
      {t('imports.valid', { count: rows })}{' '}
      {screened > 0 && t('imports.screened', { required: coordinationRequired, screened })}
    </Note>
  );
}
