import { Group, Radio, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../src/domain/procedure/parties';
import type { Schemas } from '../api/client';
import { useAbsentSide, useAdministrationName, useMe, useToday } from '../api/session';
import { type ActionHeaders, useAction } from '../api/use-action';
import { type Attached, AttachmentField, useIsUploading } from '../attachments/attachment-field';
import { ConfirmDialog } from '../components/confirm-dialog';
import { DayInput } from '../components/day-input';
import { toast } from '../components/toast';
import { isDay } from '../i18n/days';
import { fieldErrors } from '../i18n/problems';

type ActBody = Schemas['AgreementActInputDto'];

interface ActDialogProps<Fields> {
  title: string;
  confirmLabel: string;
  danger?: boolean;
  /** Whose act it is. Left out, it is the user's own side's, or by choice the absent side's. */
  side?: Country;
  consequence: (day: string) => ReactNode;
  /** What the act sends besides what every act does. */
  fields?: Fields;
  filesLabel?: string;
  perform: (body: ActBody & Fields, headers: ActionHeaders) => Promise<unknown>;
  onClose: () => void;
  children?: (errors: Partial<Record<string, string>>) => ReactNode;
}

/** An act on the agreement itself, with its reason, its files and what correspondence adds. */
export function ActDialog<Fields extends object>(props: ActDialogProps<Fields>): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const today = useToday();
  const nameOf = useAdministrationName();
  const absent = useAbsentSide();
  const isUploading = useIsUploading();
  const [side, setSide] = useState(props.side ?? own);
  const [day, setDay] = useState(today);
  const [reason, setReason] = useState('');
  const [files, setFiles] = useState<Attached[]>([]);
  const action = useAction(props.perform, () => {
    toast(t('agreement.act.recorded'));
    props.onClose();
  });
  const errors = fieldErrors(action.error);
  const body = {
    ...(props.fields as Fields),
    reason: reason.trim() || undefined,
    attachments: files.map(({ id }) => ({ id })),
    onBehalfOf: side === own ? undefined : side,
    occurredOn: day === today ? undefined : day,
  };
  return (
    <ConfirmDialog
      {...props}
      consequence={
        <>
          {side !== own && `${t('agreement.act.onBehalf', { name: nameOf(side) })} `}
          {props.consequence(isDay(day) ? day : today)}
        </>
      }
      action={action}
      disabled={isUploading}
      besideFields={['reason', 'occurredOn', ...Object.keys(props.fields ?? {})]}
      onConfirm={() => action.mutate(body)}
    >
      {absent && !props.side && (
        <Radio.Group
          label={t('agreement.act.side')}
          value={side}
          onChange={(chosen) => setSide(chosen as Country)}
        >
          <Group mt={6}>
            {[own, absent].map((code) => (
              <Radio key={code} value={code} label={nameOf(code)} />
            ))}
          </Group>
        </Radio.Group>
      )}
      {props.children?.(errors)}
      {absent && (
        <DayInput
          label={side === own ? t('agreement.act.day') : t('agreement.act.receivedOn')}
          required
          max={today}
          value={day}
          onChange={setDay}
          error={errors.occurredOn}
        />
      )}
      <Textarea
        label={t('agreement.act.reason')}
        maxLength={2000}
        rows={2}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
        error={errors.reason}
      />
      <AttachmentField
        label={props.filesLabel}
        value={files}
        onChange={setFiles}
        shareable={false}
      />
    </ConfirmDialog>
  );
}
