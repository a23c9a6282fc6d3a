import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import { ActDialog } from '../acts/act-dialog';
import { actThatRecords } from '../acts/act-routes';
import { StrikeOutDialog } from '../acts/strike-out-dialog';
import type { Event } from '../parts/event-text';
import type { Request } from '../parts/request';
import { EventEntry, type Mending } from './event-entry';
import classes from './history.module.css';

export function History({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const { id } = request;
  const [mended, setMended] = useState<{ event: Event; how: Mending }>();
  const close = (): void => setMended(undefined);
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
                request={request}
                event={event}
                annulment={events.find(({ sequence }) => sequence === event.annulledBy)}
                onMend={(how) => setMended({ event, how })}
              />
            ))}
          </ol>
        )}
      </Loaded>
      <LoadMore pages={pages} />
      {mended?.how === 'strike-out' && (
        <StrikeOutDialog
          request={request}
          event={mended.event}
          onCorrect={() => setMended({ ...mended, how: 'correct' })}
          onClose={close}
        />
      )}
      {mended?.how === 'correct' && (
        <ActDialog
          request={request}
          act={actThatRecords(mended.event.type)}
          corrects={mended.event}
          onClose={close}
        />
      )}
    </Panel>
  );
}
