import { IconListDetails } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

export default {
  routes: [
    { path: '/requests', page: load(() => import('./register-page'), 'RegisterPage') },
    { path: '/batches', page: load(() => import('./batches-page'), 'BatchesPage'), roles: STAFF },
  ],
  navigation: [{ to: '/requests', label: 'register.title', icon: IconListDetails, order: 20 }],
} satisfies Feature;
