import type { TFunction } from 'i18next';
import type { Schemas } from '../../api/client';
import { writeDay } from '../../i18n/days';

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
  receivedOn?: string;
  on?: string;
  means?: Schemas['RecordDispatchDto']['means'];
  /** Of a signed act that could not be applied, its type and its own data. */
  type?: string;
  said?: Said;
  standing?: { status: string; lastDay: string | null };
  received?: { event: Mention; on: string }[];
}

export function writeDispatch(
  { on, means }: { on?: string; means?: string },
  t: TFunction,
): string {
  return t('history.dispatched', { on, means: t(`history.means.${means}`) });
}

function writeReceipt({ standing, received = [] }: Said, t: TFunction): string {
  if (!standing) return '';
  const status = t(`status.${standing.status}`);
  return [
    ...received.map(({ event, on }) =>
      t('peer.history.arrived', { name: t(`history.types.${event.type}`), on }),
    ),
    standing.lastDay
      ? t('peer.history.standingUntil', { status, lastDay: standing.lastDay })
      : t('peer.history.standing', { status }),
  ].join(' ');
}

function writeUnapplied({ type, on, said }: Said, t: TFunction): string {
  if (!said) return '';
  const day = said.until ?? said.date;
  return [
    t('peer.history.act', { name: t(`history.types.${type}`), on }),
    said.outcome ? t(`status.${said.outcome}`) : day && writeDay(day),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** What an event says, with its dates and without any user's text. */
export function detailOf({ type, data }: Pick<Event, 'type' | 'data'>, t: TFunction): string {
  const said = data as Said;
  const { outcome, event, events = event ? [event] : [], lastDay } = said;
  if (type === 'receipt') return writeReceipt(said, t);
  if (type === 'unapplied') return writeUnapplied(said, t);
  if (outcome) return t(`status.${outcome}`);
  if (said.receivedOn) return t('history.details.message', { on: said.receivedOn });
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
