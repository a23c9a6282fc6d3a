import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Day } from '../components/day';
import { Loaded } from '../components/states';
import { DocumentRow } from './document-row';
import { FormGaps } from './form-losses';

function Letter({ base, letter }: { base: string; letter: Schemas['LetterDto'] }): ReactNode {
  const { t } = useTranslation();
  const { type, day, requests, hasForm } = letter;
  const href = `${base}/${type}?day=${day}`;
  const files = { PDF: href, ...(hasForm && { 'T/R 25-08': `${href}&format=form` }) };
  return (
    <DocumentRow title={t(`history.types.${type}`)} files={files}>
      <Day value={day} />
      {requests > 1 && ` · ${t('exports.letters.requests', { count: requests })}`}
    </DocumentRow>
  );
}

interface Props {
  on: 'requests' | 'batches';
  id: string;
  /** The filters of the register that find the same requests. */
  filters: Record<string, string>;
}

/** The user's Administration's letters on one request or one batch. */
export function LetterList({ on, id, filters }: Props): ReactNode {
  const { t } = useTranslation();
  const letters = useQuery({
    queryKey: ['letters', on, id],
    queryFn: () => call(api.GET(`/api/v1/${on}/{id}/letters`, { params: { path: { id } } })),
  });
  return (
    <Loaded query={letters}>
      {({ items }) => (
        <Stack gap="sm">
          {items.length === 0 && (
            <Text size="sm" c="dimmed">
              {t('exports.letters.none')}
            </Text>
          )}
          {items.some(({ type }) => type === 'lodged') && <FormGaps query={filters} />}
          {items.map((letter) => (
            <Letter
              key={`${letter.type} ${letter.day}`}
              base={`/api/v1/${on}/${id}/letters`}
              letter={letter}
            />
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
