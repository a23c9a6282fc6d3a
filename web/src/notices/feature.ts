import { IconInbox } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

const OWNERS = ['admin', 'operator'] as const;

export default {
  routes: [{ path: '/inbox', page: load(() => import('./inbox/inbox-page'), 'InboxPage') }],
  navigation: [
    {
      to: '/inbox',
      label: 'notices.inbox.title',
      icon: IconInbox,
      order: 60,
      badge: load(() => import('./inbox/unread'), 'UnreadBadge'),
    },
  ],
  settings: [
    {
      path: 'notices',
      label: 'notices.title',
      order: 30,
      page: load(() => import('./settings/notices-tab'), 'NoticesTab'),
    },
    {
      path: 'webhooks',
      label: 'notices.webhooks.title',
      order: 150,
      roles: OWNERS,
      page: load(() => import('./settings/webhooks-tab'), 'WebhooksTab'),
    },
    {
      path: 'deliveries',
      label: 'notices.failures.tab',
      order: 160,
      roles: OWNERS,
      page: load(() => import('./deliveries/failures-tab'), 'FailuresTab'),
    },
  ],
  slots: {
    'home.alerts': [
      {
        component: load(() => import('./deliveries/failures-note'), 'FailuresNote'),
        roles: ['admin'],
      },
    ],
    'request.alerts': [{ component: load(() => import('./inbox/unread'), 'MarkRequestRead') }],
    'request.main': [
      {
        component: load(() => import('./deliveries/mails-panel'), 'MailsPanel'),
        roles: STAFF,
        order: 200,
      },
    ],
  },
} satisfies Feature;
