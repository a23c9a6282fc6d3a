import { CloseButton } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';

interface Message {
  text: string;
  kind: 'success' | 'danger';
}

const SHOWN_MS = 6000;

/** Says in a corner of the screen how something went. A failure stays until it is closed. */
export function toast(text: string, kind: Message['kind'] = 'success'): void {
  dispatchEvent(new CustomEvent<Message>('toast', { detail: { text, kind } }));
}

export function ToastRegion(): ReactNode {
  const { t } = useTranslation();
  const [message, setMessage] = useState<Message>();
  useEffect(() => {
    const show = (event: Event): void => setMessage((event as CustomEvent<Message>).detail);
    addEventListener('toast', show);
    return () => removeEventListener('toast', show);
  }, []);
  useEffect(() => {
    if (message?.kind !== 'success') return;
    const timer = setTimeout(() => setMessage(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message]);
  const Picture = message?.kind === 'danger' ? IconAlertTriangle : IconCircleCheck;
  return (
    <div aria-live="polite" className="no-print">
      {message && (
        <div className="toast" data-kind={message.kind}>
          <Picture size={20} aria-hidden />
          <span>{message.text}</span>
          <CloseButton
            c="white"
            variant="transparent"
            aria-label={t('common.close')}
            onClick={() => setMessage(undefined)}
          />
        </div>
      )}
    </div>
  );
}
