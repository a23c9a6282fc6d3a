import type { Country } from '../../../../src/domain/procedure/parties';
import type { Request } from './request';

/** A step that a button offers: the key of its name, and the query that opens its dialog or the address of another page. */
export interface MendingStep {
  label: string;
  search: string;
}

export const TRAY_STEP: MendingStep = { label: 'tray.open', search: '/correspondence' };

export function dispatchStep({ sequence }: { sequence: number }): MendingStep {
  return { label: 'acts.dispatch.name', search: `?act=dispatch&event=${sequence}` };
}

export function ownLetters({ undispatched }: Request, own: Country): Request['undispatched'] {
  return undispatched.filter(({ administration }) => administration === own);
}

/** The one step by which the staff of `own` can lift a hold, if it is theirs to lift. */
export function mendingStep(
  request: Request,
  { code }: Request['holds'][number],
  own: Country,
): MendingStep | undefined {
  if (code === 'agreement-ended') return undefined;
  if (code === 'reply-waiting') return request.requester === own ? TRAY_STEP : undefined;
  if (code === 'not-dispatched') {
    const letter = ownLetters(request, own).find(
      ({ type }) => type === 'lodged' || type === 'reminder-sent',
    );
    return letter && dispatchStep(letter);
  }
  // The first thing to offer against a signed act is to record it, and not to overrule it.
  const isSigned = request.peer?.differences.some((one) => one.code === 'unapplied');
  if (code === 'disputed' && isSigned && request.requester === own)
    return { label: 'acts.record.name', search: '?act=record' };
  if (request.actions.includes('confirm'))
    return { label: 'acts.confirm.name', search: '?act=confirm' };
  if (request.actionsOnBehalf.includes('confirm'))
    return { label: 'acts.record.name', search: '?act=record' };
  if (code === 'disputed' && request.actions.includes('propose-rectification'))
    return { label: 'acts.propose-rectification.name', search: '?act=propose-rectification' };
  return undefined;
}
