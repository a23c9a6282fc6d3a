import { IconAntenna } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [
    { path: '/assignments', page: load(() => import('./assignments-page'), 'AssignmentsPage') },
  ],
  navigation: [{ to: '/assignments', label: 'assignments.title', icon: IconAntenna, order: 22 }],
  slots: {
    'home.alerts': [{ component: load(() => import('./home-uncleared'), 'HomeUncleared') }],
  },
} satisfies Feature;
