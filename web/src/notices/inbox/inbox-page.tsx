import { Button, Checkbox, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { api, call, type Schemas } from '../../api/client';
import { useAction } from '../../api/use-action';
import { usePages } from '../../api/use-pages';
import { LoadMore } from '../../components/load-more';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { EmptyState, Loaded } from '../../components/states';
import { InboxEntry } from './inbox-entry';
import classes from './inbox.module.css';
import { GROUPED, useUnread } from './unread';

const ENTRIES_PER_PAGE = 20;

export function InboxPage(): ReactNode {
  const { t, i18n } = useTranslation();
  const [search, setSearch] = useSearchParams();
  const unread = search.has('unread');
  const count = useUnread();
  // The server words each entry, and a new count means that there is something new to show.
  const pages = usePages(['inbox', unread, i18n.language, count], (cursor) =>
    call(
      api.GET('/api/v1/inbox', {
        params: { query: { grouped: true, limit: ENTRIES_PER_PAGE, unread, cursor } },
      }),
    ),
  );
  const mark = useAction((body: Schemas['MarkInboxDto']) =>
    call(api.POST('/api/v1/inbox/read', { params: GROUPED, body })),
  );
  const newest = pages.data?.[0];
  return (
    <>
      <PageHeader title={t('notices.inbox.title')} description={t('notices.inbox.text')}>
        <Checkbox
          mr="sm"
          label={t('notices.inbox.onlyUnread')}
          checked={unread}
          onChange={({ target }) => setSearch(target.checked ? { unread: 'true' } : {})}
        />
        <Button
          variant="default"
          disabled={count === 0 || !newest}
          onClick={() => mark.mutate({ upTo: newest?.id, read: true })}
        >
          {t('notices.inbox.markAllRead')}
        </Button>
      </PageHeader>
      <Stack>
        <ProblemAlert error={mark.error} />
        <Panel flush>
          <Loaded query={pages}>
            {(entries) =>
              entries.length === 0 ? (
                <EmptyState title={t(unread ? 'notices.inbox.allRead' : 'notices.inbox.none')} />
              ) : (
                <ul className={classes.list}>
                  {entries.map((entry) => (
                    <InboxEntry
                      key={entry.id}
                      entry={entry}
                      onMark={(read) => mark.mutate({ ids: [entry.id], read })}
                    />
                  ))}
                </ul>
              )
            }
          </Loaded>
          <LoadMore pages={pages} />
        </Panel>
      </Stack>
    </>
  );
}
