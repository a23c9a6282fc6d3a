import { Button, Group, Stack, Text } from '@mantine/core';
import { IconShieldCheck, IconShieldOff } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { useMe } from '../../api/session';
import { Dialog } from '../../components/dialog';
import { Panel } from '../../components/panel';
import { SecretDialog } from '../../components/secret-dialog';
import { Tag } from '../../components/tag';
import { beginSetUp, SecondFactorSetUp, type Totp } from '../second-factor/set-up';
import { PasswordDialog } from '../forms/password-dialog';

export function SecondFactorPanel(): ReactNode {
  const { t } = useTranslation();
  const { secondFactor, secondFactorRequired, recoveryCodesLeft } = useMe();
  const [open, setOpen] = useState<'begin' | 'renew' | 'remove' | Totp | string[]>();
  const close = (): void => setOpen(undefined);
  const button = (label: string, step: typeof open): ReactNode => (
    <Button variant="default" onClick={() => setOpen(step)}>
      {label}
    </Button>
  );
  return (
    <Panel title={t('accounts.factor.title')} description={t('accounts.factor.text')}>
      {secondFactor ? (
        <Stack>
          <Group gap="sm">
            <Tag tone="green" icon={IconShieldCheck}>
              {t('accounts.factor.on')}
            </Tag>
            <Text size="sm">{t('accounts.factor.codesLeft', { count: recoveryCodesLeft })}</Text>
          </Group>
          <Group gap="xs">
            {button(t('accounts.factor.renew'), 'renew')}
            {button(t('accounts.factor.remove'), 'remove')}
          </Group>
        </Stack>
      ) : (
        <Stack align="flex-start">
          <Tag icon={IconShieldOff}>{t('accounts.factor.off')}</Tag>
          {button(t('accounts.factor.setUp'), 'begin')}
        </Stack>
      )}

      {open === 'begin' && (
        <PasswordDialog
          title={t('accounts.factor.setUp')}
          consequence={t('accounts.factor.needApp')}
          perform={({ currentPassword }) => beginSetUp(currentPassword)}
          onDone={setOpen}
          onClose={close}
        />
      )}
      {open === 'renew' && (
        <PasswordDialog
          title={t('accounts.factor.renew')}
          consequence={t('accounts.factor.renewText')}
          perform={(body) => call(api.POST('/api/v1/me/second-factor/recovery-codes', { body }))}
          onDone={({ recoveryCodes }) => setOpen(recoveryCodes)}
          onClose={close}
        />
      )}
      {open === 'remove' && (
        <PasswordDialog
          danger
          title={t('accounts.factor.remove')}
          consequence={t(
            secondFactorRequired ? 'accounts.factor.removeRequired' : 'accounts.factor.removeText',
          )}
          perform={(body) => call(api.POST('/api/v1/me/second-factor/removal', { body }))}
          onDone={close}
          onClose={close}
        />
      )}
      {Array.isArray(open) && (
        <SecretDialog
          title={t('accounts.factor.renew')}
          text={t('accounts.factor.keepCodes')}
          value={open.join('\n')}
          onClose={close}
        />
      )}
      {typeof open === 'object' && 'uri' in open && (
        <Dialog title={t('accounts.factor.setUp')} onClose={close}>
          <SecondFactorSetUp totp={open} onDone={close} />
        </Dialog>
      )}
    </Panel>
  );
}
