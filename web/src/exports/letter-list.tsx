import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Day } from '../components/day';
import { DownloadButton } from '../components/download-button';
import { Loaded } from '../components/states';

function Letter({ base, letter }: { base: string; letter: Schemas['LetterDto'] }): ReactNode {
  const { t } = useTranslation();
  const { type, day, requests, hasForm } = letter;
  const href = `${base}/${type}?day=${day}`;
  const name = t(`exports.letters.types.${type}`);
  return (
    <Group justify="space-between" gap="xs" role="group" aria-label={name}>
      <div>
        <Text size="sm" fw={600}>
          {name}
        </Text>
        <Text size="sm" c="dimmed">
          <Day value={day} />
          {requests > 1 && ` · ${t('exports.letters.requests', { count: requests })}`}
        </Text>
      </div>
      <Group gap="xs" className="no-print">
        <DownloadButton size="xs" href={href}>
          PDF
        </DownloadButton>
        {hasForm && (
          <DownloadButton size="xs" href={`${href}&format=form`}>
            T/R 25-08
          </DownloadButton>
        )}
      </Group>
    </Group>
  );
}

/** The user's Administration's letters on one request or one batch. */
export function LetterList({ on, id }: { on: 'requests' | 'batches'; id: string }): ReactNode {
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
