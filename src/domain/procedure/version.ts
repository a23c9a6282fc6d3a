import { type Event, type History, isRemark } from './events';

/**
 * Changes with each act of either side but a comment, when a late dispatch moves a period, and when
 * a signed file brings a difference to light, so that no confirmation covers one unseen.
 */
export function versionOf(history: History): number {
  const movesAPeriod = ({ type, data }: Event): boolean =>
    type === 'dispatched' &&
    data.lastDay !== undefined &&
    data.on > history[data.event.sequence - 1]!.effectiveOn;
  const differs = ({ type, data }: Event): boolean => type === 'receipt' && data.raises.length > 0;
  return history.filter((event) =>
    event.administration ? !isRemark(event) : movesAPeriod(event) || differs(event),
  ).length;
}
