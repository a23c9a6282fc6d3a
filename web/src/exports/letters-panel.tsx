import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide } from '../api/session';
import { Panel } from '../components/panel';
import type { SlotProps } from '../features/slots';
import { LetterList } from './letter-list';

/** Shown only while the neighbour needs letters: with accounts, it reads the register itself. */
export function LettersPanel({ request }: SlotProps['request.side']): ReactNode {
  const { t } = useTranslation();
  if (!useAbsentSide()) return null;
  return (
    <Panel title={t('exports.letters.title')} description={t('exports.letters.help')}>
      <LetterList on="requests" id={request.id} filters={{ q: request.reference }} />
    </Panel>
  );
}

export function BatchLettersPanel({ batchId }: SlotProps['batch.panels']): ReactNode {
  const { t } = useTranslation();
  return (
    <Panel title={t('exports.letters.title')} description={t('exports.letters.help')}>
      <LetterList on="batches" id={batchId} filters={{ batch: batchId }} />
    </Panel>
  );
}
