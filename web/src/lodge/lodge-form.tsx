import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { changesBetween } from '../../../src/domain/stations/changes';
import type { Station } from '../../../src/domain/stations/station';
import { useAbsentSide, useMe } from '../api/session';
import { useOperators } from '../api/use-operators';
import { AttachmentField, useIsUploading } from '../attachments/attachment-field';
import { Columns } from '../components/columns';
import { Note } from '../components/note';
import { Panel } from '../components/panel';
import { ProblemAlert } from '../components/problem-alert';
import { useKeptState } from '../components/use-kept-state';
import { fieldErrors } from '../i18n/problems';
import { ChangesTable } from '../replacements/changes-table';
import { ReasonField } from '../replacements/reason-field';
import { writeValue } from '../replacements/write-value';
import { PostNote } from '../requests/acts/post-note';
import { BoundRequest, firstError, type Shown } from '../requests/acts/shown-request';
import type { Request } from '../requests/parts/request';
import { StationFields } from '../station/station-fields';
import { useStationForm } from '../station/use-station-form';
import { useForecast } from './forecast';
import { LodgeSide } from './lodge-side';
import { DETAIL_FIELDS, type Details, PartyFields } from './party-fields';
import { useLodging } from './use-lodging';

/** `earlier` fills it in. With `replaced`, that request is also withdrawn if open, and replaced. */
export function LodgeForm({
  earlier,
  replaced,
}: {
  earlier?: Request;
  replaced?: Shown;
}): ReactNode {
  const { t } = useTranslation();
  const replacing = replaced !== undefined;
  const withdraws = replacing && !replaced.request.outcome;
  const me = useMe();
  const absent = useAbsentSide();
  const storageKey = `lodge ${earlier?.id} ${replacing}`;
  const [details, setDetails, forgetDetails] = useKeptState<Details>(`${storageKey} details`, {
    incoming: absent !== undefined && earlier?.requester === absent,
    operator: earlier?.operator ?? '',
    occurredOn: '',
    theirReference: '',
    attachments: [],
    reason: '',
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
    replaced,
    storageKey,
    onLodged: clear,
  });

  const dates = forecast.data;
  const purpose = withdraws ? 'withdrawing' : replacing ? 'replacing' : 'copying';
  const changes =
    replaced && form.station && changesBetween(replaced.request.station as Station, form.station);
  const asides = changes?.map(({ field, from }) => [
    field,
    t('replacements.was', { value: writeValue(field, from, t) }),
  ]);
  const label = withdraws ? t('replacements.withdrawAndLodge') : t('lodge.submit');
  return (
    <Columns side={<LodgeSide form={form} forecast={forecast} />}>
      {earlier && <Note>{t(`lodge.${purpose}`, { reference: earlier.reference })}</Note>}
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
            <StationFields form={form} asides={Object.fromEntries(asides ?? [])} />
          </Panel>
          {changes && (
            <Panel title={t('replacements.changes')} flush>
              <ChangesTable changes={changes} />
            </Panel>
          )}
          <Panel>
            <Stack>
              {replaced && <BoundRequest shown={replaced} />}
              {withdraws && (
                <ReasonField
                  value={details.reason}
                  error={fieldErrors(lodge.error).reason}
                  onChange={(reason) => set({ reason })}
                />
              )}
              <AttachmentField
                value={details.attachments}
                onChange={(attachments) => set({ attachments })}
              />
              {!onBehalfOf && <PostNote occurredOn={details.occurredOn} />}
              {dates && (
                <Note kind={withdraws ? 'warning' : 'info'}>
                  {withdraws &&
                    `${t('lodge.restarts', { reference: replaced.request.reference })} `}
                  {t('lodge.consequence', { replace: dates })}{' '}
                  {onBehalfOf && t('acts.record.marked')}
                </Note>
              )}
              <ProblemAlert error={firstError(lodge.error)} besideFields={DETAIL_FIELDS} />
              <Group justify="space-between">
                <Button variant="default" onClick={clear}>
                  {t('lodge.clear')}
                </Button>
                <Button type="submit" loading={lodge.isPending} disabled={isUploading}>
                  {onBehalfOf ? t('lodge.record') : label}
                </Button>
              </Group>
            </Stack>
          </Panel>
        </Stack>
      </form>
    </Columns>
  );
}
