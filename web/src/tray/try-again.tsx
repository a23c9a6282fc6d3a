import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, fileBody, send } from '../api/client';
import { useAction } from '../api/use-action';
import { toast } from '../components/toast';
import { problemText } from '../i18n/problems';
import type { Message } from './queries';

/** Takes a signed mail in again, whose key or whose request may be known by now. */
export function TryAgain({ message }: { message: Message }): ReactNode {
  const { t } = useTranslation();
  const { id, status, warning, receivedOn } = message;
  const again = useAction(async () => {
    const source = await (await send(`/api/v1/correspondence/${id}/source`)).blob();
    const file = fileBody(new File([source], 'mail.eml'));
    return call(api.POST('/api/v1/correspondence', { params: { query: { receivedOn } }, ...file }));
  });
  if (status !== 'waiting' || (warning !== 'unknown-key' && warning !== 'partly-recorded'))
    return null;
  const onError = (error: unknown): void => toast(problemText(error), 'danger');
  return (
    <Button loading={again.isPending} onClick={() => again.mutate(undefined, { onError })}>
      {t('tray.tryAgain')}
    </Button>
  );
}
