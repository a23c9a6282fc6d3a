import { type Feature, load } from '../features/definition';

export default {
  routes: [
    { path: '/requests/:id', page: load(() => import('./page/request-page'), 'RequestPage') },
  ],
} satisfies Feature;
