import { Anchor, Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Station } from '../../../src/domain/stations/station';
import type { Schemas } from '../api/client';
import { Columns } from '../components/columns';
import { Day } from '../components/day';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { codeText } from '../i18n/problems';
import { LinkedRequest } from '../requests/parts/clearance';
import { Characteristics } from '../station/characteristics';
import { DraftStatus } from './draft-status';
import { useDraft } from './queries';
import { StationSide } from './station-side';
import { selectionOf, StepButtons } from './step-buttons';

type Props = { draft: Schemas['DraftDetailDto'] };

function Standing({
  draft: { status, request, returnReason, replaces, warnings },
}: Props): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      {status === 'submitted' && <Note>{t('drafts.waitingHelp')}</Note>}
      {returnReason && (status === 'returned' || status === 'submitted') && (
        <Note
          kind={status === 'returned' ? 'warning' : 'info'}
          title={t(`drafts.reasonWhen.${status}`)}
        >
          <span className="user-text">{returnReason}</span>
        </Note>
      )}
      {request && (
        <Panel>
          <LinkedRequest reference={request.reference}>
            {t('drafts.follow', { reference: request.reference })}
          </LinkedRequest>
        </Panel>
      )}
      {replaces && (
        <Note>
          <Anchor component={Link} to={`/requests/${replaces}`} inherit>
            {t('drafts.replaces', { reference: replaces })}
          </Anchor>
        </Note>
      )}
      {warnings.map((warning) => (
        <Note key={warning.code} kind="warning">
          {codeText(warning)}
        </Note>
      ))}
    </>
  );
}

function DraftPanels({ draft }: Props): ReactNode {
  const { t } = useTranslation();
  return (
    <Columns side={<StationSide station={draft.station as Station} />}>
      <Standing draft={draft} />
      <Panel title={t('drafts.characteristics')}>
        <Characteristics station={draft.station} />
      </Panel>
      <Panel title={t('drafts.history')}>
        <Stack gap="xs">
          {draft.history.map(({ type, at, by, reason }, index) => (
            <div key={index}>
              <Text size="sm">{t(`drafts.steps.${type}`, { by })}</Text>
              <Text size="xs" c="dimmed">
                <Day value={at} time />
              </Text>
              {reason && (
                <Text size="sm" fs="italic" className="user-text">
                  {reason}
                </Text>
              )}
            </div>
          ))}
        </Stack>
      </Panel>
    </Columns>
  );
}

export function DraftPage(): ReactNode {
  const { t } = useTranslation();
  const query = useDraft();
  const { data } = query;
  return (
    <>
      <PageHeader
        title={data?.station.name ?? t('drafts.title')}
        description={data && t('drafts.of', { operator: data.operator })}
        badge={data && <DraftStatus status={data.status} />}
        back={{ to: '/drafts', label: t('drafts.title') }}
      >
        {!!data?.actions.length && <StepButtons selection={selectionOf([data])} />}
        {data?.actions.includes('correct') && (
          <Button component={Link} to={`/drafts/${data.id}/correct`}>
            {t('drafts.correct')}
          </Button>
        )}
      </PageHeader>
      <Loaded query={query}>{(draft) => <DraftPanels draft={draft} />}</Loaded>
    </>
  );
}
