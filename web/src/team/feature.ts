import { type Feature, load, STAFF } from '../features/definition';

export default {
  slots: {
    'bulk.buttons': [
      {
        component: load(() => import('./handling-buttons'), 'HandlingButtons'),
        roles: STAFF,
        order: 90,
      },
    ],
    'request.buttons': [
      {
        component: load(() => import('./request-handling'), 'RequestHandler'),
        roles: STAFF,
        order: -10,
      },
    ],
    'request.steps': [
      {
        component: load(() => import('./request-handling'), 'RequestTriage'),
        roles: STAFF,
        order: 10,
      },
    ],
  },
} satisfies Feature;
