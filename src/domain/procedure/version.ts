import { type Event, type History, isRemark } from './events';

/** Changes with each act of either side but a comment, and when a late dispatch moves a period. */
export function versionOf(history: History): number {
  const movesAPeriod = ({ type, data }: Event): boolean =>
    type === 'dispatched' &&
    data.lastDay !== undefined &&
    data.on > history[data.event.sequence - 1]!.effectiveOn;
  return history.filter((event) => (event.administration ? !isRemark(event) : movesAPeriod(event)))
    .length;
}
