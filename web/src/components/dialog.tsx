import { Modal } from '@mantine/core';
import { createContext, type ReactNode, useContext, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';

/** Is told 1 when a dialog opens under it, and -1 when that closes. */
export const DialogCount = createContext<(change: number) => void>(() => {});

/** A dialog that is open for as long as it is rendered, and then gives the focus back. */
export function Dialog({
  title,
  onClose,
  closeOnEscape = true,
  children,
}: {
  title: string;
  onClose: () => void;
  closeOnEscape?: boolean;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const [opener] = useState(document.activeElement);
  useEffect(() => () => (opener as HTMLElement | null)?.focus(), [opener]);
  const count = useContext(DialogCount);
  useEffect(() => {
    count(1);
    return () => count(-1);
  }, [count]);
  return (
    <Modal
      opened
      size="lg"
      title={title}
      onClose={onClose}
      closeOnEscape={closeOnEscape}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      {children}
    </Modal>
  );
}
