import { IconBroadcast } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

const roles = ['operator'] as const;
const buttons = (): Promise<typeof import('./report-buttons')> => import('./report-buttons');

export default {
  routes: [
    { path: '/reports', page: load(() => import('./reports-page'), 'ReportsPage') },
    { path: '/reports/file', page: load(() => import('./file-page'), 'FilePage'), roles },
  ],
  navigation: [{ to: '/reports', label: 'reports.title', icon: IconBroadcast, order: 52 }],
  slots: {
    home: [{ component: load(() => import('./home-reports'), 'HomeReports') }],
    'bulk.buttons': [{ component: load(buttons, 'BulkReportButton'), roles, order: 1 }],
    'request.buttons': [{ component: load(buttons, 'ReportButton'), roles }],
    'request.main': [
      { component: load(() => import('./request-panel'), 'RequestPanel'), order: 5 },
    ],
  },
} satisfies Feature;
