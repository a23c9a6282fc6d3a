import { Checkbox, Stack, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { neighbourOf } from '../../../../src/domain/procedure/parties';
import { api, call, type Schemas } from '../../api/client';
import { useAbsentSide, useInstallation, useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import { toast } from '../../components/toast';
import { fieldErrors } from '../../i18n/problems';
import { Form } from '../forms/form';
import { useFields } from '../forms/use-fields';
import { Requirement } from '../single-sign-on/requirement';

function SettingsForm({ saved }: { saved: Schemas['AdministrationSettingsDto'] }): ReactNode {
  const { t } = useTranslation();
  const { secondFactor, providerAccount } = useMe();
  const params = { path: { code: saved.code } };
  const save = useAction(
    (body: Schemas['ChangeAdministrationDto']) =>
      call(api.PATCH('/api/v1/administrations/{code}', { params, body })),
    () => toast(t('common.saved')),
  );
  const { values, names, field } = useFields(
    { name: saved.name, email: saved.email ?? '', warningDays: saved.warningDays.join(', ') },
    save.error,
  );
  const [autoRemind, setAutoRemind] = useState(saved.autoRemind);
  const [autoAcceptReports, setAutoAcceptReports] = useState(saved.autoAcceptReports);
  const [requireSecondFactor, setRequireSecondFactor] = useState(saved.requireSecondFactor);
  const [requireSingleSignOn, setRequireSingleSignOn] = useState(saved.requireSingleSignOn);
  const absent = useAbsentSide();
  const { mail } = useInstallation();
  const badDays = Object.keys(fieldErrors(save.error)).filter((name) => /^warningDays/.test(name));
  const submit = (): void =>
    save.mutate({
      name: values.name,
      email: values.email.trim() || null,
      warningDays: values.warningDays.match(/[^\s,;]+/g)?.map(Number) ?? [],
      autoRemind,
      autoAcceptReports,
      requireSecondFactor,
      requireSingleSignOn,
    });
  return (
    <Form
      action={save}
      besideFields={[...names, ...badDays]}
      submitLabel={t('common.save')}
      onSubmit={submit}
    >
      <TextInput
        label={t('accounts.name')}
        description={t('accounts.settings.nameHelp')}
        {...field('name')}
      />
      <TextInput
        label={t('accounts.settings.mailbox')}
        description={t('accounts.settings.mailboxHelp')}
        inputMode="email"
        {...field('email')}
      />
      <TextInput
        label={t('accounts.settings.warningDays')}
        description={t('accounts.settings.warningDaysHelp')}
        {...field('warningDays')}
        error={badDays.length > 0 && t('accounts.settings.warningDaysError')}
      />
      <Checkbox
        label={t('accounts.settings.autoRemind')}
        description={t('accounts.settings.autoRemindHelp')}
        checked={autoRemind}
        onChange={(event) => setAutoRemind(event.currentTarget.checked)}
      />
      {autoRemind && absent && !mail && (
        <Note kind="warning">{t('accounts.settings.autoRemindIdle')}</Note>
      )}
      <Checkbox
        label={t('reports.setting')}
        description={t('reports.settingHelp')}
        checked={autoAcceptReports}
        onChange={(event) => setAutoAcceptReports(event.currentTarget.checked)}
      />
      <Checkbox
        label={t('accounts.settings.requireSecondFactor')}
        description={t('accounts.settings.requireSecondFactorHelp')}
        checked={requireSecondFactor}
        onChange={(event) => setRequireSecondFactor(event.currentTarget.checked)}
      />
      {requireSecondFactor && !secondFactor && providerAccount === null && (
        <Note kind="warning">{t('accounts.settings.youToo')}</Note>
      )}
      <Requirement
        saved={saved}
        checked={requireSingleSignOn}
        secondFactor={requireSecondFactor}
        error={save.error}
        onChange={setRequireSingleSignOn}
      />
    </Form>
  );
}

export function SettingsTab(): ReactNode {
  const { t } = useTranslation();
  const code = useMe().administration;
  const { mail, administrations } = useInstallation();
  const neighbour = administrations.find((side) => side.code === neighbourOf(code));
  const settings = useQuery({
    queryKey: ['administration', code],
    queryFn: () => call(api.GET('/api/v1/administrations/{code}', { params: { path: { code } } })),
  });
  return (
    <Stack>
      {!mail && <Note kind="warning">{t('accounts.settings.mailOff')}</Note>}
      {neighbour?.byCorrespondence && (
        <Note>{t('accounts.settings.absent', { name: neighbour.name })}</Note>
      )}
      <Panel title={t('accounts.settings.title')} description={t('accounts.settings.text')}>
        <Loaded query={settings}>
          {(saved) => <SettingsForm key={JSON.stringify(saved)} saved={saved} />}
        </Loaded>
      </Panel>
    </Stack>
  );
}
