import { type Feature, load, STAFF } from '../features/definition';

export default {
  slots: {
    'request.main': [
      { component: load(() => import('./changes-panel'), 'ChangesPanel'), order: 5 },
    ],
    'bulk.buttons': [
      {
        component: load(() => import('./replace-button'), 'ReplaceButton'),
        roles: STAFF,
        order: 50,
      },
    ],
  },
} satisfies Feature;
