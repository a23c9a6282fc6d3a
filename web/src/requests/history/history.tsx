import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import { StrikeOutDialog } from '../acts/strike-out-dialog';
import type { Request } from '../parts/request';
import { EventEntry } from './event-entry';
import classes from './history.module.css';

export function History({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const { id } = request;
  const [striking, setStriking] = useState<number>();
  const pages = usePages(['events', id], (cursor) =>
    call(api.GET('/api/v1/requests/{id}/events', { params: { path: { id }, query: { cursor } } })),
  );
  return (
    <Panel title={t('history.title')} flush>
      <Loaded query={pages}>
        {(events) => (
          <ol className={classes.events}>
            {events.map((event) => (
              <EventEntry
                key={event.sequence}
                requestId={id}
                event={event}
                annulment={events.find(({ sequence }) => sequence === event.annulledBy)?.type}
                onStrikeOut={() => setStriking(event.sequence)}
              />
            ))}
          </ol>
        )}
      </Loaded>
      <LoadMore pages={pages} />
      {striking && (
        <StrikeOutDialog
          request={request}
          sequence={striking}
          onClose={() => setStriking(undefined)}
        />
      )}
    </Panel>
  );
}
