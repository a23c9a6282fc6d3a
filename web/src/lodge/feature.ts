import { IconFilePlus } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

export default {
  routes: [{ path: '/lodge', page: load(() => import('./lodge-page'), 'LodgePage'), roles: STAFF }],
  navigation: [
    { to: '/lodge', label: 'lodge.navigation', icon: IconFilePlus, order: 30, roles: STAFF },
  ],
} satisfies Feature;
