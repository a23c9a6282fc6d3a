import { IconStack2 } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

export default {
  routes: [
    { path: '/batches', page: load(() => import('./batches-page'), 'BatchesPage'), roles: STAFF },
    { path: '/batches/:id', page: load(() => import('./batch-page'), 'BatchPage'), roles: STAFF },
  ],
  navigation: [
    { to: '/batches', label: 'batches.title', icon: IconStack2, order: 15, roles: STAFF },
  ],
} satisfies Feature;
