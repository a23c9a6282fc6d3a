import { Button, Group, Stack } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useAdministrationName, useMe } from '../api/session';
import { useAction } from '../api/use-action';
import { Columns } from '../components/columns';
import { Note } from '../components/note';
import { Panel } from '../components/panel';
import { ProblemAlert } from '../components/problem-alert';
import { toast } from '../components/toast';
import { StationFields } from '../station/station-fields';
import type { KnownStation } from '../station/station-values';
import { useStationForm } from '../station/use-station-form';
import { StationSide } from './station-side';

interface DraftFormProps {
  /** The draft to correct. Without one, a new draft is submitted. */
  id?: string;
  initial?: KnownStation;
  replaces?: string;
  children?: ReactNode;
}

export function DraftForm({ id, initial, replaces, children }: DraftFormProps): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { administration: country } = useMe();
  const name = useAdministrationName()(country);
  const form = useStationForm({ country, initial, storageKey: `draft.${id ?? replaces ?? 'new'}` });
  const action = useAction(
    (body: Schemas['SubmitDraftDto'], header) =>
      call(
        id
          ? api.PUT('/api/v1/drafts/{id}', { params: { path: { id }, header }, body })
          : api.POST('/api/v1/drafts', { params: { header }, body }),
      ),
    (draft) => {
      form.reset();
      toast(t('drafts.submitted', { name }));
      void navigate(`/drafts/${draft.id}`);
    },
  );
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const station = await form.check();
    if (station && !action.isPending) action.mutate({ station, replaces });
  };
  return (
    <Columns side={<StationSide station={form.station} />}>
      {children}
      {replaces && <Note>{t('drafts.replaces', { reference: replaces })}</Note>}
      <Panel>
        <form noValidate onSubmit={submit}>
          <Stack gap="lg">
            <StationFields form={form} />
            <ProblemAlert error={action.error} />
            <Group justify="flex-end">
              <Button type="submit" loading={action.isPending}>
                {t('drafts.submitTo', { name })}
              </Button>
            </Group>
          </Stack>
        </form>
      </Panel>
    </Columns>
  );
}
