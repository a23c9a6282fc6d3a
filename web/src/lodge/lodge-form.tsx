import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useMe } from '../api/session';
import { useOperators } from '../api/use-operators';
import { AttachmentField, useIsUploading } from '../attachments/attachment-field';
import { Columns } from '../components/columns';
import { Note } from '../components/note';
import { Panel } from '../components/panel';
import { ProblemAlert } from '../components/problem-alert';
import { useKeptState } from '../components/use-kept-state';
import { fieldErrors } from '../i18n/problems';
import { PostNote } from '../requests/acts/post-note';
import type { Request } from '../requests/parts/request';
import { StationFields } from '../station/station-fields';
import { useStationForm } from '../station/use-station-form';
import { useForecast } from './forecast';
import { LodgeSide } from './lodge-side';
import { DETAIL_FIELDS, type Details, PartyFields } from './party-fields';
import { useLodging } from './use-lodging';

export function LodgeForm({
  earlier,
  replacing = false,
}: {
  earlier?: Request;
  replacing?: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const absent = useAbsentSide();
  const storageKey = `lodge ${earlier?.id} ${replacing}`;
  const [details, setDetails, forgetDetails] = useKeptState<Details>(`${storageKey} details`, {
    incoming: absent !== undefined && earlier?.requester === absent,
    operator: earlier?.operator ?? '',
    occurredOn: '',
    theirReference: '',
    attachments: [],
  });
  const set = (changes: Partial<Details>): void => setDetails((old) => ({ ...old, ...changes }));
  const onBehalfOf = details.incoming ? absent : undefined;
  const country = onBehalfOf ?? me.administration;
  const form = useStationForm({ country, initial: earlier?.station, storageKey });
  const operators = useOperators(country);
  const forecast = useForecast(details.occurredOn);
  const isUploading = useIsUploading();
  const clear = (): void => {
    form.reset();
    forgetDetails();
  };

  const { lodge, submit } = useLodging({
    form,
    details,
    onBehalfOf,
    replaces: replacing ? earlier?.reference : undefined,
    storageKey,
    onLodged: clear,
  });

  const dates = forecast.data;
  return (
    <Columns side={<LodgeSide form={form} forecast={forecast} />}>
      {earlier && (
        <Note>
          {replacing
            ? t('lodge.replacing', { reference: earlier.reference })
            : t('lodge.copying', { reference: earlier.reference })}
        </Note>
      )}
      {/* Only the browser knows that a day is half typed: it reads as empty, which would mean today. */}
      <form onSubmit={submit}>
        <Stack>
          <Panel title={t('lodge.party')}>
            <PartyFields
              details={details}
              set={set}
              errors={fieldErrors(lodge.error)}
              operators={operators}
              replacing={replacing}
            />
          </Panel>
          <Panel title={t('request.characteristics')}>
            <StationFields form={form} />
          </Panel>
          <Panel>
            <Stack>
              <AttachmentField
                value={details.attachments}
                onChange={(attachments) => set({ attachments })}
              />
              {!onBehalfOf && <PostNote occurredOn={details.occurredOn} />}
              {dates && (
                <Note>
                  {t('lodge.consequence', { replace: dates })}{' '}
                  {onBehalfOf && t('acts.record.marked')}
                </Note>
              )}
              <ProblemAlert error={lodge.error} besideFields={DETAIL_FIELDS} />
              <Group justify="space-between">
                <Button variant="default" onClick={clear}>
                  {t('lodge.clear')}
                </Button>
                <Button type="submit" loading={lodge.isPending} disabled={isUploading}>
                  {onBehalfOf ? t('lodge.record') : t('lodge.submit')}
                </Button>
              </Group>
            </Stack>
          </Panel>
        </Stack>
      </form>
    </Columns>
  );
}
