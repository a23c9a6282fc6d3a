import type { TFunction } from 'i18next';
import type { Schemas } from '../../api/client';

export type Event = Schemas['EventDto'];

interface Mention {
  sequence: number;
  type: string;
}

/** The parts of an event's `data` that the pages use, whatever its type. */
export interface Said {
  text?: string | null;
  reason?: string;
  outcome?: Schemas['RespondDto']['outcome'];
  event?: Mention;
  events?: Mention[];
  correctedBy?: number;
  lastDay?: string;
  until?: string;
  date?: string;
  on?: string;
  means?: Schemas['RecordDispatchDto']['means'];
}

export function writeDispatch(
  { on, means }: { on?: string; means?: string },
  t: TFunction,
): string {
  return t('history.dispatched', { on, means: t(`history.means.${means}`) });
}

/** What an event says, with its dates and without any user's text. */
export function detailOf({ type, data }: Pick<Event, 'type' | 'data'>, t: TFunction): string {
  const said = data as Said;
  const { outcome, event, events = event ? [event] : [], lastDay } = said;
  if (outcome) return t(`status.${outcome}`);
  if (type === 'dispatched') {
    const period = lastDay ? ` ${t('history.details.dispatched', { lastDay })}` : '';
    return `${t(`history.types.${event!.type}`)}. ${writeDispatch(said, t)}${period}`;
  }
  if (events.length > 0) {
    return events
      .map((one) =>
        t('history.mention', { sequence: one.sequence, name: t(`history.types.${one.type}`) }),
      )
      .join(', ');
  }
  return (lastDay ?? said.until ?? said.date)
    ? t(`history.details.${type}`, { replace: data })
    : '';
}

/** Who typed an act. An operator's user is never shown as one of the Administration's own. */
export function writeActor(
  actor: Event['actor'],
  nameOf: (side: Schemas['ActorDto']['administration']) => string,
  t: TFunction,
): string {
  if (!actor) return t('history.server');
  const { name, operator, administration } = actor;
  return operator
    ? t('reports.typedBy', { name, operator })
    : `${name} (${nameOf(administration)})`;
}
