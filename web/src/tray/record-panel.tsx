import { Anchor, Button, Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useAbsentSide } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { MenuButton } from '../components/menu-button';
import { Note } from '../components/note';
import { Panel } from '../components/panel';
import { ProblemAlert } from '../components/problem-alert';
import { Loaded } from '../components/states';
import { BulkDialog, recordName } from '../register/bulk/bulk-dialog';
import type { Act } from '../requests/acts/act-input';
import { ACTS } from '../requests/acts/act-routes';
import { requestAddress } from '../requests/parts/request';
import { StageBadges } from '../requests/parts/standing';
import { foldIntoSites } from '../sites/site';
import { SiteTable } from '../sites/site-table';
import type { MessageDetail } from './queries';

type Row = Schemas['MessageRequestDto'];

const OTHER_ACTS = ACTS.filter((act) => act !== 'respond' && act !== 'dispatch');

function Requests({
  rows,
  holding,
  selection,
}: {
  rows: Row[];
  holding: string[];
  selection?: { value: string[]; set: (value: string[]) => void };
}): ReactNode {
  const { t } = useTranslation();
  const held = new Set(holding);
  const heldAmong = (some: Row[]): string => {
    const count = some.filter(({ reference }) => held.has(reference)).length;
    return count === 0
      ? ''
      : count === some.length
        ? t('tray.held')
        : `${t('tray.held')} (${count})`;
  };
  return (
    <SiteTable
      caption={t('tray.requests')}
      sites={foldIntoSites(
        rows,
        ({ station }) => station,
        ({ operator }) => operator,
      )}
      name={{
        label: t('tray.requests'),
        cell: (row) => (
          <>
            <Anchor component={Link} to={requestAddress(row)} inherit>
              {row.reference}
            </Anchor>
            <Text size="sm" c="dimmed" className="user-text">
              {row.station.name}
            </Text>
          </>
        ),
        summary: ({ length: count }) => t('register.count', { count }),
      }}
      columns={[
        {
          label: t('tray.status'),
          bare: true,
          cell: (row) => <StageBadges stages={[row]} />,
          summary: (some) => <StageBadges stages={some} />,
        },
        {
          label: t('tray.message'),
          bare: true,
          cell: (row) => heldAmong([row]),
          summary: heldAmong,
        },
      ]}
      stationOf={({ station }) => station}
      rowKey={({ reference }) => reference}
      selection={selection}
    />
  );
}

/** The act is recorded by the lists' own dialog, on the versions that it shows. The hold is lifted only afterwards. */
export function RecordPanel({ message }: { message: MessageDetail }): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const { id, requests, named, holding, answered, receivedOn } = message;
  const params = { path: { id } };
  const rows = useQuery({
    queryKey: ['message', id, 'requests'],
    queryFn: () => call(api.GET('/api/v1/correspondence/{id}/requests', { params })),
  });
  // A file of answers gives each request its own, so one response for all of them would be a slip.
  const hasAnswers = message.parts.some(({ kind }) => kind === 'answers');
  const [ticked, setTicked] = useState(
    // A reply to a batch's letter matches the whole batch, even if it speaks of one request.
    (named.length > 0 ? named : requests).filter((one) => !hasAnswers && !answered.includes(one)),
  );
  const [typed, setTyped] = useState('');
  const [saysMore, setSaysMore] = useState(false);
  const [opened, setOpened] = useState<{ act: Act; scope: string[] } | 'mark'>();
  const mark = useAction((body: { requests?: string[] }, headers) =>
    call(api.POST('/api/v1/correspondence/{id}/recorded', { params, body, headers })),
  );
  const isWaiting = message.status === 'waiting';
  const mayRecord = isWaiting && absent !== undefined;
  const scope = [
    ...new Set([
      ...ticked,
      ...typed
        .toUpperCase()
        .split(/[\s,;]+/)
        .filter(Boolean),
    ]),
  ];
  const open = (act: Act): void => setOpened({ act, scope });
  // Nobody knows which other requests a message that matches none is about, until an officer says so.
  const marksByItself = requests.length > 0 && !saysMore;
  const lifted = requests.length > 0 ? holding.filter((one) => answered.includes(one)) : holding;
  const mail = {
    id,
    filename: `mail-${receivedOn}.eml`,
    size: message.size,
    sha256: '',
    sharedWithOperator: false,
  };
  if (!mayRecord && !opened && !rows.data?.items.length) return null;
  return (
    <Panel title={t('tray.requests')} description={mayRecord && t('tray.choose')} flush>
      {mayRecord && (
        <Stack p="md" gap="sm">
          {answered.length > 0 && (
            <Note>
              <Group justify="space-between" gap="xs">
                {t('tray.answered', { count: answered.length })}
                <Button size="xs" variant="default" onClick={() => setOpened('mark')}>
                  {t('tray.mark.name')}
                </Button>
              </Group>
            </Note>
          )}
          <TextInput
            label={t('tray.others')}
            maw={420}
            value={typed}
            onChange={({ currentTarget }) => setTyped(currentTarget.value)}
          />
          {requests.length > 0 && (
            <Checkbox
              label={t('tray.saysMore')}
              checked={saysMore}
              onChange={({ currentTarget }) => setSaysMore(currentTarget.checked)}
            />
          )}
          <Group gap="xs">
            <Button disabled={scope.length === 0} onClick={() => open('respond')}>
              {recordName('respond', t)}
            </Button>
            {scope.length > 0 && (
              <MenuButton
                label={t('bulk.others')}
                items={OTHER_ACTS.map((act) => [recordName(act, t), () => open(act)])}
              />
            )}
            <Text size="sm" c="dimmed">
              {t('register.count', { count: scope.length })}
            </Text>
          </Group>
          {opened !== 'mark' && <ProblemAlert error={mark.error} />}
        </Stack>
      )}
      <Loaded query={rows}>
        {({ items }) =>
          items.length > 0 && (
            <Requests
              rows={items}
              holding={holding}
              selection={mayRecord ? { value: ticked, set: setTicked } : undefined}
            />
          )
        }
      </Loaded>
      {opened === 'mark' && (
        <ConfirmDialog
          title={t('tray.mark.name')}
          consequence={`${t('tray.mark.effect')} ${lifted.length > 0 ? t('tray.lifts', { count: lifted.length }) : ''}`}
          confirmLabel={t('tray.mark.confirm')}
          danger={lifted.length > 0}
          action={mark}
          onConfirm={() => mark.mutate({}, { onSuccess: () => setOpened(undefined) })}
          onClose={() => setOpened(undefined)}
        />
      )}
      {opened && opened !== 'mark' && (
        <BulkDialog
          {...opened}
          onBehalfOf={absent}
          given={{ occurredOn: receivedOn, attachments: [mail] }}
          onRecorded={(done, { onBehalfOf }) => {
            setTicked((before) => before.filter((one) => !done.includes(one)));
            setTyped('');
            if (marksByItself && onBehalfOf && done.length > 0) mark.mutate({ requests: done });
          }}
          onClose={() => setOpened(undefined)}
        />
      )}
    </Panel>
  );
}
