import { Button, Group } from '@mantine/core';
import { IconMailForward } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { useAbsentSide } from '../../api/session';
import type { ActName, Request } from '../parts/request';
import { ActDialog } from './act-dialog';
import { ACT_ROUTES, ACTS } from './act-routes';

/** The first button stands out if it is one of these. */
const PRESSING: ActName[] = [
  'accept-extension',
  'accept-rectification',
  'respond',
  'answer-question',
  'send-reminder',
  'record-service-entry',
];

/**
 * The acts that the API allows this user now. The open dialog is kept in the address,
 * so that other pages can link to it and it comes back after an expired sign-in.
 */
export function ActButtons({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const [search, setSearch] = useSearchParams();
  const open = (act?: string): void => setSearch(act ? { act } : {}, { replace: true });
  const offered = request.actions.toSorted((a, b) => ACT_ROUTES[a].place - ACT_ROUTES[b].place);
  // An entry into service is a fact that can always be recorded, but only a clearance invites it.
  const isPressing = (act: ActName): boolean =>
    PRESSING.includes(act) &&
    (act !== 'record-service-entry' || request.clearance.startsWith('cleared'));
  const opened = ACTS.find((act) => act === search.get('act'));
  if (offered.length === 0) return null;
  return (
    <Group gap="xs" mt="md" className="no-print" role="group" aria-label={t('acts.title')}>
      {offered.map((act, index) => (
        <Button
          key={act}
          variant={index === 0 && isPressing(act) ? 'filled' : 'default'}
          onClick={() => open(act)}
        >
          {t(`acts.${act}.name`)}
        </Button>
      ))}
      {absent && (
        <Button
          variant="default"
          leftSection={<IconMailForward size={16} aria-hidden />}
          onClick={() => open('record')}
        >
          {t('acts.record.name')}
        </Button>
      )}
      {(opened || (absent && search.get('act') === 'record')) && (
        <ActDialog
          key={String(search)}
          request={request}
          act={opened}
          questionId={search.get('question') ?? undefined}
          sequence={Number(search.get('event')) || undefined}
          onClose={() => open()}
        />
      )}
    </Group>
  );
}
