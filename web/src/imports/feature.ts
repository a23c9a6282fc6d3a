import { IconFileImport } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

export default {
  routes: [
    { path: '/import', page: load(() => import('./stations/import-page'), 'ImportPage') },
    {
      path: '/import/answers',
      page: load(() => import('./answers/answers-page'), 'AnswersPage'),
      roles: STAFF,
    },
  ],
  navigation: [{ to: '/import', label: 'imports.navigation', icon: IconFileImport, order: 40 }],
  slots: {
    'batch.buttons': [
      {
        component: load(() => import('./answers/answers-button'), 'AnswersButton'),
        roles: STAFF,
        order: 40,
      },
    ],
  },
} satisfies Feature;
