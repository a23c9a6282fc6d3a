import { Button, Group, Text } from '@mantine/core';
import { IconBan, IconMailForward } from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { AttachmentLinks } from '../../attachments/attachment-links';
import { Tag } from '../../components/tag';
import { writeDay, writeInstant } from '../../i18n/days';
import classes from './history.module.css';

type Event = Schemas['EventDto'];

interface Mention {
  sequence: number;
  type: string;
}

/** The parts of an event's `data` that are shown, whatever its type. */
interface Said {
  text?: string | null;
  reason?: string;
  outcome?: string;
  event?: Mention;
  events?: Mention[];
}

function detailOf({ type, data }: Event, t: TFunction): string {
  const { outcome, event, events = event ? [event] : [] } = data as Said;
  if (outcome) return t(`status.${outcome}`);
  if (events.length > 0) {
    return events
      .map((one) =>
        t('history.mention', { sequence: one.sequence, name: t(`history.types.${one.type}`) }),
      )
      .join(', ');
  }
  return ['lastDay', 'until', 'date'].some((key) => key in data)
    ? t(`history.details.${type}`, { replace: data })
    : '';
}

export function EventEntry({
  requestId,
  event,
  annulment,
  onStrikeOut,
}: {
  requestId: string;
  event: Event;
  /** The type of the event that took this one out of force. */
  annulment: string | undefined;
  onStrikeOut: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { actor, administration, onBehalfOf, annulledBy, sequence } = event;
  const { text, reason } = event.data as Said;
  const who = actor ? `${actor.name} (${nameOf(actor.administration)})` : t('history.server');
  return (
    <li
      className={classes.event}
      data-annulled={annulledBy !== null || undefined}
      data-type={event.type}
    >
      <span className={classes.sequence}>{sequence}</span>
      <div>
        <Group gap="2px 8px">
          <Text size="sm" className={classes.title}>
            <b>{t(`history.types.${event.type}`)}</b>
            {administration && ` · ${nameOf(administration)}`} · {writeDay(event.effectiveOn)}
          </Text>
          {annulledBy !== null && (
            <Tag tone="red" icon={IconBan}>
              {annulment === 'struck-out'
                ? t('history.struckOutBy', { annulledBy })
                : t('history.setAsideBy', { annulledBy })}
            </Tag>
          )}
        </Group>
        <Text size="sm">{detailOf(event, t)}</Text>
        {(text || reason) && <p className="quotation user-text">{text ?? reason}</p>}
        <AttachmentLinks requestId={requestId} files={event.attachments} />
        {onBehalfOf && actor && (
          <Group gap="2px 8px" my={4}>
            <Tag icon={IconMailForward}>
              {t('history.onBehalf', {
                recorder: nameOf(actor.administration),
                author: nameOf(onBehalfOf),
              })}
            </Tag>
            {event.attachments.length === 0 && (
              <Text size="xs" c="dimmed">
                {t('history.noDocument')}
              </Text>
            )}
          </Group>
        )}
        <Text size="xs" c="dimmed" className="user-text">
          {t('history.recorded', { when: writeInstant(event.recordedAt), who })}
        </Text>
      </div>
      {event.strikable && (
        <Button
          variant="default"
          size="compact-sm"
          fz="xs"
          className="no-print"
          aria-label={t('acts.strikeOut.title', { sequence })}
          onClick={onStrikeOut}
        >
          {t('acts.strikeOut.name')}
        </Button>
      )}
    </li>
  );
}
