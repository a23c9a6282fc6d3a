import { IconSettings } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [
    { path: '/settings/:tab?', page: load(() => import('./settings-page'), 'SettingsPage') },
  ],
  navigation: [{ to: '/settings', label: 'shell.settings', icon: IconSettings, order: 190 }],
} satisfies Feature;
