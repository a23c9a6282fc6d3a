import { Text } from '@mantine/core';
import { IconMailForward } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** Such a record is one side's word, and says so wherever the request is listed. */
export function OnBehalfMark(): ReactNode {
  const { t } = useTranslation();
  return (
    <Text size="xs" c="dimmed" fs="italic">
      <IconMailForward size={13} aria-hidden style={{ verticalAlign: -2 }} />{' '}
      {t('requests.onBehalf')}
    </Text>
  );
}
