import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { useAbsentSide } from '../../api/session';
import { useAction } from '../../api/use-action';
import { AttachmentField, useIsUploading } from '../../attachments/attachment-field';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { fieldErrors } from '../../i18n/problems';
import { ActFields } from '../../requests/acts/act-fields';
import { ACT_FIELDS, type ActInput, BLANK_INPUT, isGrave } from '../../requests/acts/act-input';
import { usePreview } from '../../requests/acts/consequence';
import { OccurredOn, WhoseAct } from '../../requests/acts/correspondence-fields';
import type { Request } from '../../requests/parts/request';
import { BulkResults } from './bulk-results';
import { type BulkOrder, sendBulk } from './send-bulk';

/** The chosen requests, or a whole batch and the first of its requests. */
export interface BulkSubject {
  requests: Request[];
  batch?: Schemas['BatchDto'];
}

export function BulkDialog({
  act,
  requests,
  batch,
  onClose,
}: BulkSubject & { act: BulkOrder['act']; onClose: (wasSent: boolean) => void }): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const isOurs = requests.some(({ actions }) => actions.includes(act));
  const [input, setInput] = useState({ ...BLANK_INPUT, onBehalfOf: isOurs ? undefined : absent });
  const action = useAction(sendBulk);
  const isUploading = useIsUploading();

  const open = requests.filter((request) =>
    (input.onBehalfOf ? request.actionsOnBehalf : request.actions).includes(act),
  );
  const [example] = open;
  const path = example && {
    id: example.id,
    questionId: '',
    extensionId: example.extensions.at(-1)?.id ?? '',
  };
  const preview = usePreview(path && { act, path, input }, action.isPending || action.isSuccess);

  const count = batch?.size ?? requests.length;
  const title = `${t(`acts.${act}.name`)} (${t('register.count', { count })})`;
  if (action.data)
    return (
      <BulkResults
        title={title}
        {...action.data}
        requests={requests}
        onClose={() => onClose(true)}
      />
    );

  const set = (changes: Partial<ActInput>): void => setInput((old) => ({ ...old, ...changes }));
  const fields = { input, set, errors: fieldErrors(action.error) };
  const target = batch
    ? { batch: batch.id }
    : { requests: requests.map(({ reference }) => reference) };
  const deemed = requests.filter(({ status }) => status === 'deemed-positive').length;
  return (
    <ConfirmDialog
      title={title}
      confirmLabel={t(`acts.${act}.confirm`)}
      danger={isGrave(act, input)}
      disabled={isUploading}
      action={action}
      besideFields={ACT_FIELDS}
      onConfirm={() => action.mutate({ act, target, input })}
      onClose={() => onClose(false)}
      consequence={
        <>
          {t(`acts.${act}.effect`)} {input.onBehalfOf && t('acts.record.marked')}
          {preview.data && (
            <Text size="sm" mt="xs">
              <b>{t('bulk.example', { reference: preview.data.reference })}</b>{' '}
              {preview.data.explanation.next}
            </Text>
          )}
        </>
      }
    >
      {open.length < requests.length && !input.occurredOn && (
        <Text size="sm">{t('bulk.someNotOpen', { count: requests.length - open.length })}</Text>
      )}
      <WhoseAct input={input} set={set} />
      <OccurredOn {...fields} />
      <ActFields act={act} {...fields} />
      <AttachmentField value={input.attachments} onChange={(attachments) => set({ attachments })} />
      {deemed > 0 && input.occurredOn && (
        <Note kind="danger">{t('bulk.maySetAside', { count: deemed })}</Note>
      )}
    </ConfirmDialog>
  );
}
