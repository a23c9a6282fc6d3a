import { IconHome } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [{ path: '/', page: load(() => import('./home-page'), 'HomePage') }],
  navigation: [{ to: '/', label: 'home.navigation', icon: IconHome, order: 10 }],
} satisfies Feature;
