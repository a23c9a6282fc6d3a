import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from './dialog';
import { SecretBox } from './secret-box';

export function SecretDialog(props: {
  title: string;
  text: string;
  value: string;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <Stack>
        <Text>{props.text}</Text>
        <SecretBox value={props.value} />
        <Group justify="flex-end">
          <Button onClick={props.onClose}>{t('common.done')}</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
