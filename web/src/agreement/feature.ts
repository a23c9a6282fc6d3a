import { IconArrowsExchange, IconScale } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [
    { path: '/agreement', page: load(() => import('./terms/agreement-page'), 'AgreementPage') },
    {
      path: '/arrangements',
      page: load(() => import('./arrangements/arrangements-page'), 'ArrangementsPage'),
    },
    {
      path: '/arrangements/:id',
      page: load(() => import('./arrangements/arrangement-page'), 'ArrangementPage'),
    },
  ],
  navigation: [
    { to: '/agreement', label: 'agreement.title', icon: IconScale, order: 130 },
    {
      to: '/arrangements',
      label: 'agreement.arrangements.navigation',
      icon: IconArrowsExchange,
      order: 140,
    },
  ],
  slots: {
    'home.alerts': [
      { component: load(() => import('./agreement-alerts'), 'AgreementAlerts'), order: 20 },
    ],
    'lodge.side': [{ component: load(() => import('./ending-note'), 'EndingNote'), order: -10 }],
    'request.side': [
      {
        component: load(() => import('./arrangements/covering-panel'), 'CoveringPanel'),
        order: 60,
      },
    ],
  },
} satisfies Feature;
