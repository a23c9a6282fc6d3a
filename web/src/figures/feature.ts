import { IconChartBar } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [{ path: '/figures', page: load(() => import('./figures-page'), 'FiguresPage') }],
  navigation: [{ to: '/figures', label: 'figures.title', icon: IconChartBar, order: 120 }],
} satisfies Feature;
