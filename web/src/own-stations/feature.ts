import { IconBuildingBroadcastTower } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

export default {
  routes: [
    { path: '/own-stations', page: load(() => import('./list/list-page'), 'ListPage') },
    {
      path: '/own-stations/load',
      page: load(() => import('./list/load-page'), 'LoadPage'),
      roles: STAFF,
    },
  ],
  navigation: [
    {
      to: '/own-stations',
      label: 'ownStations.title',
      icon: IconBuildingBroadcastTower,
      order: 105,
    },
  ],
  slots: {
    'request.main': [
      {
        component: load(() => import('./concerned/of-request'), 'ConcernedPanel'),
        roles: STAFF,
        order: 45,
      },
    ],
    'request.map': [
      { component: load(() => import('./concerned/of-request'), 'ConcernedLayer'), roles: STAFF },
    ],
  },
} satisfies Feature;
