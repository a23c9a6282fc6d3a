import { Button, Group, Stack, Text } from '@mantine/core';
import { IconSearchOff } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAbsentSide } from '../api/session';
import { Dialog } from '../components/dialog';
import { EmptyState, Loaded } from '../components/states';
import { SearchField } from '../register/search-field';
import { looksOf } from '../requests/parts/clearance';
import { useRequests } from '../requests/parts/request';

export function EarlierRequestDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const [q, setQ] = useState('');
  const pages = useRequests({ q, direction: useAbsentSide() ? undefined : 'outgoing', limit: 6 });
  const choice = (to: string, name: string, reference: string): ReactNode => (
    <Button
      component={Link}
      to={to}
      variant="default"
      size="xs"
      aria-label={`${name}: ${reference}`}
      onClick={onClose}
    >
      {name}
    </Button>
  );
  return (
    <Dialog title={t('lodge.earlier.title')} onClose={onClose}>
      <Stack gap="sm">
        <SearchField value={q} onSearch={setQ} />
        <Loaded query={pages}>
          {(requests) =>
            requests.map(({ id, reference, station, status, clearance }) => (
              <Group key={id} gap="xs" pt="sm" className="ruled">
                <Text size="sm" flex="1 1 200px" className="user-text">
                  <b>{station.name}</b>
                  <br />
                  {reference} · {t(looksOf({ status, clearance }).label)}
                </Text>
                {choice(`/lodge?replaces=${reference}`, t('lodge.earlier.replace'), reference)}
                {choice(`/lodge?from=${reference}`, t('lodge.earlier.copy'), reference)}
              </Group>
            ))
          }
        </Loaded>
        {pages.data?.length === 0 && (
          <EmptyState icon={IconSearchOff} title={t('register.noMatch')} />
        )}
      </Stack>
    </Dialog>
  );
}
