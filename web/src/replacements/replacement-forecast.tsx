import { List } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATION_FIELDS } from '../../../src/domain/stations/characteristics';
import { Note } from '../components/note';
import { characteristicText } from '../i18n/characteristics';
import type { Result } from './send-replacements';
import { writeValue } from './write-value';

const MOST_VALUES = 5;

/** Which values give way to which, and what becomes of the earlier requests. */
export function ReplacementForecast({ results }: { results: Result[] }): ReactNode {
  const { t } = useTranslation();
  const replacements = results.flatMap(({ replacement }) => replacement ?? []);
  if (replacements.length === 0) return null;
  const withdrawn = replacements.filter(({ withdrew }) => withdrew).length;
  const closed = replacements.flatMap(({ withdrew, earlierStatus }) =>
    withdrew ? [] : earlierStatus,
  );
  const changes = replacements.flatMap((replacement) => replacement.changes);
  const lines = STATION_FIELDS.flatMap((field) => {
    const some = changes.filter((change) => change.field === field);
    if (some.length === 0) return [];
    const old = [...new Set(some.map(({ from }) => writeValue(field, from, t)))];
    return t('replacements.change', {
      characteristic: characteristicText(field),
      from: (old.length > MOST_VALUES ? [...old.slice(0, MOST_VALUES), '…'] : old).join(' / '),
      to: writeValue(field, some[0]!.to, t),
    });
  });
  if (withdrawn > 0) lines.push(t('replacements.withdraws', { count: withdrawn }));
  for (const status of new Set(closed)) {
    const count = closed.filter((one) => one === status).length;
    lines.push(t('replacements.leavesClosed', { count, status: t(`status.${status}`) }));
  }
  return (
    <Note kind="warning" title={t('replacements.lodges', { count: replacements.length })}>
      <List size="sm" listStyleType="disc" className="user-text">
        {lines.map((line) => (
          <List.Item key={line}>{line}</List.Item>
        ))}
      </List>
    </Note>
  );
}
