import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { LoadMore } from '../../components/load-more';
import { Loaded } from '../../components/states';
import { Tag } from '../../components/tag';
import classes from './inbox.module.css';

/** The notices for which a grouped entry stands. `shared` is the text that the entry quotes already. */
export function InboxMembers({
  group,
  shared,
}: {
  group: number;
  shared: string | null;
}): ReactNode {
  const { t, i18n } = useTranslation();
  const pages = usePages(['inbox', 'group', group, i18n.language], (cursor) =>
    call(api.GET('/api/v1/inbox', { params: { query: { group, cursor } } })),
  );
  return (
    <div>
      <Loaded query={pages}>
        {(notices) => (
          <ul className={classes.members}>
            {notices.map(({ id, path, reference, stationName, title, outdated, quote }) => (
              <li key={id}>
                <Anchor component={Link} to={path} size="sm" className="user-text">
                  {reference} · {stationName}
                </Anchor>{' '}
                · {title} {outdated && <Tag>{t('notices.inbox.outdated')}</Tag>}
                {quote && quote !== shared && (
                  <Text size="sm" lineClamp={4} className="quotation user-text">
                    {quote}
                  </Text>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <LoadMore pages={pages} />
    </div>
  );
}
