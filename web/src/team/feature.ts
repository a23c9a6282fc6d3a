import { type Feature, load, STAFF } from '../features/definition';

export default {
  slots: {
    'bulk.buttons': [
      { component: load(() => import('./handling-buttons'), 'HandlingButtons'), order: 90 },
    ],
    'request.steps': [
      {
        component: load(() => import('./request-handling'), 'RequestHandling'),
        roles: STAFF,
        order: 10,
      },
    ],
  },
} satisfies Feature;
