import { Button, Group, Text } from '@mantine/core';
import { IconFlask } from '@tabler/icons-react';
import { type ReactNode, Suspense, useContext, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '../../../src/modules/accounts/caller';
import { MeContext, useInstallation } from '../api/session';
import { load } from '../features/definition';
import classes from './frames.module.css';

const ClockDialog = load(() => import('./clock-dialog'), 'ClockDialog');

export function SandboxBanner(): ReactNode {
  const { t } = useTranslation();
  const { sandbox, now } = useInstallation();
  const me = useContext(MeContext);
  const [moving, setMoving] = useState(false);
  if (!sandbox) return null;
  return (
    <div className={classes.sandbox}>
      <Group gap={8} wrap="nowrap">
        <IconFlask size={16} aria-hidden style={{ flex: 'none' }} />
        <Text inherit>
          <b>{t('shell.sandbox.name')}</b> {t('shell.sandbox.text')}
        </Text>
      </Group>
      <Group gap="2px 12px">
        <Text inherit>{t('shell.sandbox.today', { day: now })}</Text>
        {me && isStaff(me) && (
          <Button
            size="compact-sm"
            fz="xs"
            variant="default"
            className="no-print"
            onClick={() => setMoving(true)}
          >
            {t('shell.sandbox.move')}
          </Button>
        )}
      </Group>
      <Suspense>{moving && <ClockDialog onClose={() => setMoving(false)} />}</Suspense>
    </div>
  );
}
