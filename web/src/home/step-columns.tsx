import { Button } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Country } from '../../../src/domain/procedure/parties';
import { addressOf, type Batch } from '../batches/batch-table';
import type { Column } from '../components/data-table';
import type { Scope } from '../features/slots';
import { registerAddress } from '../register/filters';
import type { Act } from '../requests/acts/act-input';
import { type MendingStep, mendingStep, TRAY_STEP } from '../requests/parts/mending-step';
import { type Filters, type Request, requestAddress } from '../requests/parts/request';
import type { SiteColumn } from '../sites/site-table';

export interface BulkStep {
  act: Act;
  scope: Scope;
}

/** What a line's button does. Without `act` it opens a page, since the step is a choice or not ours. */
interface Step {
  label: string;
  act?: Act;
}

export interface StepSetting {
  t: TFunction;
  own: Country;
  open: (step: BulkStep) => void;
}

const OPEN: Step & MendingStep = { label: 'home.acts.open', search: '' };

function mendRequest(request: Request, own: Country): MendingStep {
  return request.holds.map((hold) => mendingStep(request, hold, own)).find(Boolean) ?? OPEN;
}

/** The one step that lifts the first hold of some requests, if `own` can take it on many at once. */
function mendMany(holds: string[], requester: Country, own: Country): Step {
  if (requester !== own) return OPEN;
  if (holds.includes('not-dispatched')) return { label: 'acts.dispatch.name', act: 'dispatch' };
  if (holds.some((code) => code === 'after-correction' || code === 'disputed'))
    return { label: 'acts.confirm.name', act: 'confirm' };
  return OPEN;
}

/** The last column of a group: one button on each request, site and batch. Without a `step`, it mends a hold. */
export function stepColumns(
  { t, own, open }: StepSetting,
  filters: Filters,
  step?: Step,
): [SiteColumn<Request>, Column<Batch>] {
  const column = { label: t('home.action'), header: null, align: 'right', width: 190 } as const;
  const button = (label: string, name: string, does: string | BulkStep): ReactNode => {
    const looks = {
      variant: 'default',
      size: 'xs',
      className: 'no-print',
      'aria-label': `${t(label)}: ${name}`,
    };
    return typeof does === 'string' ? (
      <Button {...looks} component={Link} to={does}>
        {t(label)}
      </Button>
    ) : (
      <Button {...looks} onClick={() => open(does)}>
        {t(label)}
      </Button>
    );
  };
  const ofRequest = (request: Request): ReactNode => {
    const { label, search } = step
      ? { ...step, search: step.act ? `?act=${step.act}` : '' }
      : mendRequest(request, own);
    const page = search === TRAY_STEP.search ? '' : requestAddress(request);
    return button(label, request.reference, page + search);
  };
  const ofSite = (requests: Request[]): ReactNode => {
    const { siteId: site, requester, station } = requests[0]!;
    const holds = requests.flatMap((request) => request.holds.map(({ code }) => code));
    const { label, act } = step ?? mendMany(holds, requester, own);
    const scope = { ...filters, site, batched: false };
    return button(label, station.name, act ? { act, scope } : registerAddress(scope));
  };
  const ofBatch = (batch: Batch): ReactNode => {
    const holds = batch.progress.stages.flatMap((stage) => stage.holds);
    const { label, act } = step ?? mendMany(holds, batch.requester, own);
    const scope = { ...filters, batch: batch.id };
    return button(label, batch.name, act ? { act, scope } : addressOf(batch, filters));
  };
  return [
    { ...column, cell: ofRequest, summary: ofSite },
    { ...column, cell: ofBatch },
  ];
}
