import { Anchor, Group, Text } from '@mantine/core';
import { IconBan, IconMailForward } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useAdministrationName } from '../api/session';
import { usePages } from '../api/use-pages';
import { LoadMore } from '../components/load-more';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { Tag } from '../components/tag';
import { writeDay, writeInstant } from '../i18n/days';
import { writeNumber } from '../i18n/numbers';
import classes from '../requests/history/history.module.css';
import { detailOf, type Said, writeDispatch, writeActor } from '../requests/parts/event-text';
import { requestAddress } from '../requests/parts/request';

function Entry({ event }: { event: Schemas['BatchEventDto'] }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { type, administration, actor, about, requests, references } = event;
  const said = event.data as Said;
  const who = writeActor(actor, nameOf, t);
  const dispatch = type === 'dispatched' ? said : event.dispatch;
  return (
    <li className={classes.event} data-annulled={event.annulled || undefined} data-type={type}>
      <span className={classes.sequence} aria-hidden>
        {writeNumber(requests)}
      </span>
      <div>
        <Group gap="2px 8px">
          <Text size="sm" className={classes.title}>
            <b>{t(`history.types.${type}`)}</b>
            {administration && ` · ${nameOf(administration)}`} · {writeDay(event.effectiveOn)} ·{' '}
            {t('register.count', { count: requests })}
          </Text>
          {event.annulled && (
            <Tag tone="red" icon={IconBan}>
              {t('batches.annulled')}
            </Tag>
          )}
        </Group>
        <Text size="sm">
          {about.length > 0
            ? about.map((one) => t(`history.types.${one}`)).join(', ')
            : detailOf(event, t)}
        </Text>
        {said.text && <p className="quotation user-text">{said.text}</p>}
        {said.reason && <p className="quotation user-text">{said.reason}</p>}
        {dispatch && <Text size="sm">{writeDispatch(dispatch, t)}</Text>}
        {actor && administration && actor.administration !== administration && (
          <Tag icon={IconMailForward}>
            {t('history.onBehalf', {
              recorder: nameOf(actor.administration),
              author: nameOf(administration),
            })}
          </Tag>
        )}
        {references.length === requests && (
          <Group gap="0 12px">
            {references.map((reference) => (
              <Anchor
                key={reference}
                component={Link}
                to={requestAddress({ reference })}
                size="xs"
                lh="24px"
              >
                {reference}
              </Anchor>
            ))}
          </Group>
        )}
        <Text size="xs" c="dimmed" className="user-text">
          {t('history.recorded', { when: writeInstant(event.recordedAt), who })}
        </Text>
      </div>
    </li>
  );
}

export function BatchHistory({ batchId: id }: { batchId: string }): ReactNode {
  const { t } = useTranslation();
  const pages = usePages(['batches', id, 'events'], (cursor) =>
    call(api.GET('/api/v1/batches/{id}/events', { params: { path: { id }, query: { cursor } } })),
  );
  return (
    <Panel title={t('history.title')} description={t('batches.historyText')} flush>
      <Loaded query={pages}>
        {(events) => (
          <ol className={classes.events}>
            {events.map((event, index) => (
              <Entry key={index} event={event} />
            ))}
          </ol>
        )}
      </Loaded>
      <LoadMore pages={pages} />
    </Panel>
  );
}
