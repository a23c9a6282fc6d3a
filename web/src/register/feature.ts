import { IconListDetails } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

export default {
  routes: [{ path: '/requests', page: load(() => import('./register-page'), 'RegisterPage') }],
  navigation: [{ to: '/requests', label: 'register.title', icon: IconListDetails, order: 20 }],
  slots: {
    'request.steps': [{ component: load(() => import('./stepper'), 'Stepper') }],
  },
} satisfies Feature;
