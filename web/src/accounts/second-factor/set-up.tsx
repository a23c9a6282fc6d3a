import { Button, Center, Code, Group, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAction } from '../../api/use-action';
import { Note } from '../../components/note';
import { SecretBox } from '../../components/secret-box';
import { Form } from '../forms/form';
import { useFields } from '../forms/use-fields';
import { QrCode } from './qr-code';

export type Totp = Schemas['SecondFactorSecretDto'];

export function beginSetUp(currentPassword: string): Promise<Totp> {
  return call(api.POST('/api/v1/me/second-factor', { body: { currentPassword } }));
}

/** From the QR code to the recovery codes. */
export function SecondFactorSetUp({ totp, onDone }: { totp: Totp; onDone: () => void }): ReactNode {
  const { t } = useTranslation();
  const confirm = useAction((body: { code: string }) =>
    call(api.POST('/api/v1/me/second-factor/confirmation', { body })),
  );
  const { values, names, field } = useFields({ code: '' }, confirm.error);

  if (confirm.data) {
    return (
      <Stack>
        <Note kind="success">{t('accounts.factor.nowOn')}</Note>
        <Text>{t('accounts.factor.keepCodes')}</Text>
        <SecretBox value={confirm.data.recoveryCodes.join('\n')} />
        <Group justify="flex-end">
          <Button onClick={onDone}>{t('accounts.factor.kept')}</Button>
        </Group>
      </Stack>
    );
  }
  return (
    <Form
      action={confirm}
      besideFields={names}
      submitLabel={t('accounts.factor.turnOn')}
      onSubmit={() => confirm.mutate(values)}
    >
      <Text>{t('accounts.factor.scan')}</Text>
      <Center>
        <QrCode value={totp.uri} label={t('accounts.factor.qr')} />
      </Center>
      <Text size="sm">
        {t('accounts.factor.orType')} <Code>{totp.secret.replace(/.{4}(?!$)/g, '$& ')}</Code>
      </Text>
      <TextInput
        label={t('accounts.factor.code')}
        description={t('accounts.factor.sixDigits')}
        inputMode="numeric"
        autoComplete="one-time-code"
        {...field('code')}
      />
    </Form>
  );
}
