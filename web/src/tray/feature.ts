import { IconMailDown } from '@tabler/icons-react';
import { type Feature, load, STAFF as roles } from '../features/definition';

const page = (): Promise<typeof import('./tray-page')> => import('./tray-page');

export default {
  routes: [
    { path: '/correspondence', page: load(page, 'TrayPage'), roles },
    {
      path: '/correspondence/:id',
      page: load(() => import('./message-page'), 'MessagePage'),
      roles,
    },
  ],
  navigation: [
    { to: '/correspondence', label: 'tray.title', icon: IconMailDown, order: 58, roles },
  ],
  settings: [
    { path: 'mailbox', label: 'tray.title', order: 155, page: load(page, 'MailboxTab'), roles },
  ],
  slots: { 'home.alerts': [{ component: load(() => import('./home-tray'), 'HomeTray'), roles }] },
} satisfies Feature;
