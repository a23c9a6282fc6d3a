import { Button, Group, Text } from '@mantine/core';
import { IconBan, IconMailExclamation, IconMailForward } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAdministrationName, useIsStaff, useMe } from '../../api/session';
import { AttachmentLinks } from '../../attachments/attachment-links';
import { Tag } from '../../components/tag';
import { writeDay, writeInstant } from '../../i18n/days';
import { detailOf, type Event, type Said, writeDispatch, writeActor } from '../parts/event-text';
import { dispatchStep } from '../parts/mending-step';
import type { Request } from '../parts/request';
import classes from './history.module.css';

export type Mending = 'correct' | 'strike-out';

const SMALL = { variant: 'default', size: 'compact-sm', fz: 'xs' };

export function EventEntry({
  request,
  event,
  annulment,
  onMend,
}: {
  request: Request;
  event: Event;
  /** The event that took this one out of force. */
  annulment: Event | undefined;
  onMend: (how: Mending) => void;
}): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { actor, administration, onBehalfOf, annulledBy, sequence } = event;
  const { text, reason } = event.data as Said;
  const own = useMe().administration;
  const isStaff = useIsStaff();
  const waiting = request.undispatched.find((letter) => letter.sequence === sequence);
  const correctedBy = (annulment?.data as Said | undefined)?.correctedBy;
  const who = writeActor(actor, nameOf, t);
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
              {correctedBy
                ? t('history.correctedBy', { correctedBy })
                : annulment?.type === 'struck-out'
                  ? t('history.struckOutBy', { annulledBy })
                  : t('history.setAsideBy', { annulledBy })}
            </Tag>
          )}
        </Group>
        <Text size="sm">{detailOf(event, t)}</Text>
        {text && <p className="quotation user-text">{text}</p>}
        {reason && <p className="quotation user-text">{reason}</p>}
        {event.dispatch && <Text size="sm">{writeDispatch(event.dispatch, t)}</Text>}
        {waiting && (
          <Tag tone="orange" icon={IconMailExclamation}>
            {t('history.notDispatched')}
          </Tag>
        )}
        <AttachmentLinks requestId={request.id} files={event.attachments} />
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
      <Group gap={6} className={`${classes.buttons} no-print`}>
        {isStaff && waiting?.administration === own && (
          <Button {...SMALL} component={Link} to={dispatchStep(event).search} replace>
            {t('acts.dispatch.name')}
          </Button>
        )}
        {event.correctable && (
          <Button
            {...SMALL}
            aria-label={t('acts.correct.title', { sequence })}
            onClick={() => onMend('correct')}
          >
            {t('acts.correct.name')}
          </Button>
        )}
        {event.strikable && (
          <Button
            {...SMALL}
            aria-label={t('acts.strikeOut.title', { sequence })}
            onClick={() => onMend('strike-out')}
          >
            {t('acts.strikeOut.name')}
          </Button>
        )}
      </Group>
    </li>
  );
}
