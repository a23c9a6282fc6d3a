import { Box, List, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Note } from '../components/note';
import { Loaded } from '../components/states';

function Loss({ loss }: { loss: Schemas['FormLossDto'] }): ReactNode {
  const { t } = useTranslation();
  const { kind, count, examples } = loss;
  const field =
    loss.field === 'outcomeText'
      ? t('exports.losses.outcomeText')
      : t(`station.fields.${loss.field}`);
  return (
    <details>
      <Box component="summary" py={4} style={{ cursor: 'pointer' }}>
        {t(`exports.losses.${kind}`, { field, count })}
      </Box>
      <List size="xs" mb="xs" style={{ overflowWrap: 'anywhere' }}>
        {examples.map(({ reference, value, written }) => (
          <List.Item key={reference}>
            <b>{reference}</b> {value} → {written}
          </List.Item>
        ))}
        {count > examples.length && <List.Item>…</List.Item>}
      </List>
    </details>
  );
}

/** What a T/R 25-08 file of these requests would change, shown before it is downloaded. */
export function FormLosses({ query }: { query: Record<string, string> }): ReactNode {
  const { t } = useTranslation();
  const tally = useQuery({
    queryKey: ['form-losses', query],
    queryFn: () => call(api.GET('/api/v1/exports/requests/losses', { params: { query } })),
  });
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
        return (
          <Note kind="warning" title={title}>
            <Text size="sm">{t('exports.losses.some')}</Text>
            {losses.map((loss) => (
              <Loss key={`${loss.field} ${loss.kind}`} loss={loss} />
            ))}
          </Note>
        );
      }}
    </Loaded>
  );
}
