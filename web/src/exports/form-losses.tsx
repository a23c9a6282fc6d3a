import { Box, List, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { StationField } from '../../../src/domain/stations/characteristics';
import { api, call, type Schemas } from '../api/client';
import { Note } from '../components/note';
import { Loaded } from '../components/states';
import { characteristicText } from '../i18n/characteristics';

function Loss({ loss }: { loss: Schemas['FormLossDto'] }): ReactNode {
  const { t } = useTranslation();
  const { kind, count, examples } = loss;
  const field =
    loss.field === 'outcomeText'
      ? t('exports.losses.outcomeText')
      : characteristicText(loss.field as StationField);
  return (
    <details>
      <Box component="summary" py={4} style={{ cursor: 'pointer' }}>
        {t(`exports.losses.${kind}`, { field, count })}
      </Box>
      <List size="xs" mb="xs" style={{ overflowWrap: 'anywhere' }}>
        {examples.map(({ reference, value, written }) => (
          <List.Item key={reference}>
            <b>{reference}</b> {value || '–'} → {written}
          </List.Item>
        ))}
        {count > examples.length && <List.Item>…</List.Item>}
      </List>
    </details>
  );
}

type Filters = Record<string, string>;

function useLosses(query: Filters): UseQueryResult<Schemas['FormLossesDto']> {
  return useQuery({
    queryKey: ['form-losses', query],
    queryFn: () => call(api.GET('/api/v1/exports/requests/losses', { params: { query } })),
  });
}

function Gaps({ losses }: Pick<Schemas['FormLossesDto'], 'losses'>): ReactNode {
  const { t } = useTranslation();
  const gaps = losses.filter(({ kind }) => kind === 'missing');
  if (gaps.length === 0) return null;
  return (
    <Note kind="warning" title={t('exports.losses.gapsTitle')}>
      <Text size="sm">{t('exports.losses.gaps')}</Text>
      {gaps.map((loss) => (
        <Loss key={loss.field} loss={loss} />
      ))}
    </Note>
  );
}

/** What a T/R 25-08 file of these requests needs and they lack; nothing if they lack nothing. */
export function FormGaps({ query }: { query: Filters }): ReactNode {
  return <Gaps losses={useLosses(query).data?.losses ?? []} />;
}

/** What a T/R 25-08 file of these requests would change, shown before it is downloaded. */
export function FormLosses({ query }: { query: Filters }): ReactNode {
  const { t } = useTranslation();
  const tally = useLosses(query);
  return (
    <Loaded query={tally}>
      {({ records, losses }) => {
        if (records === 0) return <Note title={t('exports.losses.empty')} />;
        const title = t('exports.losses.records', { count: records });
        if (losses.length === 0)
          return (
            <Note kind="success" title={title}>
              {t('exports.losses.none')}
            </Note>
          );
        const changes = losses.filter(({ kind }) => kind !== 'missing');
        return (
          <>
            <Gaps losses={losses} />
            {changes.length > 0 && (
              <Note kind="warning" title={title}>
                <Text size="sm">{t('exports.losses.some')}</Text>
                {changes.map((loss) => (
                  <Loss key={`${loss.field} ${loss.kind}`} loss={loss} />
                ))}
              </Note>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
