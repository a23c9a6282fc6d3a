import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { fieldErrors } from '../../i18n/problems';

export type Webhook = Schemas['WebhookDto'];

interface Closable {
  onClose: () => void;
}

interface GivesSecret extends Closable {
  onSecret: (webhook: Schemas['WebhookWithSecretDto']) => void;
}

export function AddDialog({ onSecret, onClose }: GivesSecret): ReactNode {
  const { t } = useTranslation();
  const [url, setUrl] = useState('');
  const add = useAction(
    (body: { url: string }) => call(api.POST('/api/v1/webhooks', { body })),
    onSecret,
  );
  return (
    <ConfirmDialog
      title={t('notices.webhooks.add')}
      confirmLabel={t('notices.webhooks.add')}
      action={add}
      besideFields={['url']}
      onConfirm={() => add.mutate({ url: url.trim() })}
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        inputMode="url"
        label={t('notices.webhooks.address')}
        description={t('notices.webhooks.addressText')}
        value={url}
        error={fieldErrors(add.error).url}
        onChange={({ target }) => setUrl(target.value)}
      />
    </ConfirmDialog>
  );
}

export function RenewDialog({
  webhook,
  onSecret,
  onClose,
}: GivesSecret & { webhook: Webhook }): ReactNode {
  const { t } = useTranslation();
  const params = { path: { id: webhook.id } };
  const renew = useAction(
    () => call(api.POST('/api/v1/webhooks/{id}/secret', { params })),
    onSecret,
  );
  return (
    <ConfirmDialog
      title={t('notices.webhooks.renew')}
      consequence={t('notices.webhooks.renewText', { url: webhook.url })}
      confirmLabel={t('notices.webhooks.renew')}
      action={renew}
      onConfirm={() => renew.mutate()}
      onClose={onClose}
    />
  );
}

export function RemoveDialog({ webhook, onClose }: Closable & { webhook: Webhook }): ReactNode {
  const { t } = useTranslation();
  const params = { path: { id: webhook.id } };
  const remove = useAction(() => call(api.DELETE('/api/v1/webhooks/{id}', { params })), onClose);
  return (
    <ConfirmDialog
      danger
      title={t('notices.webhooks.remove')}
      consequence={t('notices.webhooks.removeText', { url: webhook.url })}
      confirmLabel={t('common.remove')}
      action={remove}
      onConfirm={() => remove.mutate()}
      onClose={onClose}
    />
  );
}
