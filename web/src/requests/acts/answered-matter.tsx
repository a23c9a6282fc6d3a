import { Group, NativeSelect, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { writeDay } from '../../i18n/days';
import { detailOf, type Event } from '../parts/event-text';
import type { Request } from '../parts/request';
import { LetterFiles } from './letter-files';

export function Proposal({ extension }: { extension: Schemas['ExtensionDto'] }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  return (
    <div>
      <Text size="sm">
        {t('requests.proposal', { ...extension, name: nameOf(extension.proposedBy) })}
      </Text>
      <p className="quotation user-text">{extension.reason}</p>
    </div>
  );
}

export function Rectification({
  rectification,
}: {
  rectification: Schemas['RectificationDto'];
}): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { proposedBy, proposedOn, outcome, text, reason } = rectification;
  return (
    <div>
      <Text size="sm">
        {t('requests.rectification', { proposedOn, name: nameOf(proposedBy) })}{' '}
        <b>{t(`status.${outcome}`)}</b>
      </Text>
      {text && (
        <p className="quotation user-text">
          <b>{t(`request.outcomeText.${outcome}`)}</b>
          <br />
          {text}
        </p>
      )}
      <p className="quotation user-text">
        <b>{t('acts.fields.whyRectify')}</b>
        <br />
        {reason}
      </p>
    </div>
  );
}

/** The record that is about to be corrected or struck out. */
export function RecordedAct({ event }: { event: Event }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { type, administration, effectiveOn } = event;
  const parts = [
    t(`history.types.${type}`),
    nameOf(administration!),
    writeDay(effectiveOn),
    detailOf(event, t),
  ];
  return (
    <p className="quotation">
      <b>{t('acts.asRecorded')}</b> {parts.filter(Boolean).join(' · ')}
    </p>
  );
}

/** The letter whose dispatch is being recorded, ready to print. */
export function WaitingLetter({
  request: { id, undispatched },
  sequence,
}: {
  request: Request;
  sequence?: number;
}): ReactNode {
  const { t } = useTranslation();
  const { data } = useQuery({
    queryKey: ['letters', 'requests', id],
    queryFn: () => call(api.GET('/api/v1/requests/{id}/letters', { params: { path: { id } } })),
  });
  const act = undispatched.find((one) => one.sequence === sequence);
  if (!act) return null;
  const letter = data?.items.find(({ type, day }) => type === act.type && day === act.on);
  return (
    <Group justify="space-between" gap="xs">
      <Text size="sm" fw={600}>
        {t('letters.of', { name: t(`history.types.${act.type}`), day: act.on })}
      </Text>
      {letter && <LetterFiles under={`/api/v1/requests/${id}/letters`} letter={letter} />}
    </Group>
  );
}

/** The question being answered, with a choice when several are open. */
export function QuestionChoice({
  questions,
  chosen,
  onChoose,
}: {
  questions: Schemas['QuestionDto'][];
  chosen: Schemas['QuestionDto'];
  onChoose: (id: string) => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <div>
      {questions.length > 1 && (
        <NativeSelect
          label={t('acts.fields.question')}
          data={questions.map(({ id, text }) => ({ value: id, label: text.slice(0, 80) }))}
          value={chosen.id}
          onChange={({ currentTarget }) => onChoose(currentTarget.value)}
        />
      )}
      <p className="quotation user-text">{chosen.text}</p>
    </div>
  );
}
