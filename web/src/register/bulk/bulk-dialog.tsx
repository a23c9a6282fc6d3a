import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide } from '../../api/session';
import { useAction } from '../../api/use-action';
import { AttachmentField, useIsUploading } from '../../attachments/attachment-field';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { Note } from '../../components/note';
import { fieldErrors, problemText } from '../../i18n/problems';
import { ActFields } from '../../requests/acts/act-fields';
import { ACT_FIELDS, type ActInput, BLANK_INPUT, isGrave } from '../../requests/acts/act-input';
import { usePreview } from '../../requests/acts/consequence';
import { OccurredOn, WhoseAct } from '../../requests/acts/correspondence-fields';
import { PostNote } from '../../requests/acts/post-note';
import { BulkResults } from './bulk-results';
import { allows, type BulkSubject } from './bulk-subject';
import { type BulkOrder, sendBulk } from './send-bulk';

function reasonOf(error: Error): string {
  return Object.values(fieldErrors(error))[0] ?? problemText(error);
}

export function BulkDialog({
  act,
  requests,
  batch,
  onClose,
}: BulkSubject & { act: BulkOrder['act']; onClose: (wasSent: boolean) => void }): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const isOurs = requests.some((request) => allows(request, act, { absent, onBehalf: false }));
  const [input, setInput] = useState({ ...BLANK_INPUT, onBehalfOf: isOurs ? undefined : absent });
  const action = useAction(sendBulk);
  const isUploading = useIsUploading();

  const onBehalf = input.onBehalfOf !== undefined;
  const open = requests.filter((request) => allows(request, act, { absent, onBehalf }));
  const [example] = open;
  const path = example && {
    id: example.id,
    questionId: '',
    extensionId: example.extensions.at(-1)?.id ?? '',
  };
  const preview = usePreview(
    // The day of a letter is never assumed.
    onBehalf && !input.occurredOn ? undefined : path && { act, path, input },
    action.isPending || action.isSuccess,
  );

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
  const deemed =
    batch?.deemed ?? requests.filter(({ status }) => status === 'deemed-positive').length;
  const foreseen = preview.error ? reasonOf(preview.error) : preview.data?.explanation.next;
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
          {example && foreseen && (
            <Text size="sm" mt="xs">
              <b>{t('bulk.example', { reference: example.reference })}</b> {foreseen}
            </Text>
          )}
        </>
      }
    >
      {open.length < count && requests.length === count && !input.occurredOn && (
        <Text size="sm">{t('bulk.someNotOpen', { count: count - open.length })}</Text>
      )}
      <WhoseAct input={input} set={set} />
      <OccurredOn {...fields} />
      <ActFields act={act} {...fields} />
      <AttachmentField value={input.attachments} onChange={(attachments) => set({ attachments })} />
      {!onBehalf && <PostNote />}
      {deemed > 0 && input.occurredOn && (
        <Note kind="danger">{t('bulk.maySetAside', { count: deemed })}</Note>
      )}
    </ConfirmDialog>
  );
}
