import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useIsStaff, useMe } from '../../api/session';
import { Note } from '../../components/note';
import { codeText } from '../../i18n/problems';
import { LinkedRequest } from '../parts/clearance';
import { dispatchStep, type MendingStep, mendingStep, ownLetters } from '../parts/mending-step';
import { PeerDifference } from '../parts/peer-difference';
import { type Request, reversalsOf } from '../parts/request';

function Reason({ step, children }: { step?: MendingStep; children: string }): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  return (
    <Group gap="6px 16px" justify="space-between">
      <div style={{ flex: '1 1 320px' }}>{children}</div>
      {isStaff && step && (
        <Button
          component={Link}
          to={step.search}
          replace
          variant="default"
          size="xs"
          className="no-print"
        >
          {t(step.label)}
        </Button>
      )}
    </Group>
  );
}

function HoldsNote({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const { holds, warnings } = request;
  const isHeld = request.clearance === 'held';
  if (holds.length === 0) return null;
  // The server does not warn of a letter that working mail is about to take.
  const isOnItsWay =
    holds.every(({ code }) => code === 'not-dispatched') &&
    !warnings.some(({ code }) => code === 'not-dispatched');
  if (isOnItsWay && !isHeld) return <Note>{t('request.onItsWay')}</Note>;
  return (
    <Note
      kind={isHeld ? 'danger' : 'warning'}
      title={isHeld ? t('request.held') : t('request.willBeHeld')}
    >
      <Stack gap="xs">
        {holds.map((hold) => (
          <Reason key={hold.code} step={mendingStep(request, hold, own)}>
            {hold.message}
          </Reason>
        ))}
      </Stack>
    </Note>
  );
}

function Warning({
  request,
  warning,
}: {
  request: Request;
  warning: Request['warnings'][number];
}): ReactNode {
  const { t } = useTranslation();
  const [letter] = ownLetters(request, useMe().administration);
  const lacksDispatch = request.holds.some(({ code }) => code === 'not-dispatched');
  const text = warning.code === 'repeats-request' ? t('request.repeats') : codeText(warning);
  const reference = warning.params?.reference;
  switch (warning.code) {
    // The proposal itself is shown with the request's standing.
    case 'rectification-pending':
      return null;
    case 'not-dispatched':
      return (
        !lacksDispatch && (
          <Note kind="warning">
            <Reason step={letter && dispatchStep(letter)}>{text}</Reason>
          </Note>
        )
      );
    case 'registers-differ':
      return <PeerDifference request={request} />;
    case 'reminder-undelivered':
      return (
        <Note kind="warning">
          {text} {lacksDispatch ? t('request.reminderWaits') : t('request.reminderRuns')}
        </Note>
      );
    default:
      return (
        <Note kind={warning.field === 'status' ? 'danger' : 'warning'}>
          {text}
          {reference && <LinkedRequest reference={String(reference)} />}
        </Note>
      );
  }
}

/** What must be known before anything else on the page is read. */
export function RequestNotes({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const reversals = reversalsOf(request);
  return (
    <>
      <HoldsNote request={request} />
      {reversals.length > 0 && (
        <Note kind="danger" title={t('requests.reversed')}>
          {reversals.map(codeText).join(' ')}
        </Note>
      )}
      {request.warnings
        .filter((warning) => !warning.field.startsWith('station.') && !reversals.includes(warning))
        .map((warning) => (
          <Warning key={warning.code} request={request} warning={warning} />
        ))}
    </>
  );
}
