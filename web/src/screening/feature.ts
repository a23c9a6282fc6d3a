import { IconRadar2 } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [{ path: '/screening', page: load(() => import('./screening-page'), 'ScreeningPage') }],
  navigation: [{ to: '/screening', label: 'screening.title', icon: IconRadar2, order: 110 }],
  slots: {
    'request.main': [{ component: load(() => import('./of-request'), 'RequestPanel'), order: 40 }],
    'request.map': [{ component: load(() => import('./of-request'), 'RequestLayers') }],
    'lodge.side': [{ component: load(() => import('./of-plan'), 'PlanPanel'), order: 10 }],
    'lodge.map': [{ component: load(() => import('./of-plan'), 'PlanLayers') }],
  },
} satisfies Feature;
