import { type Feature, load, STAFF } from '../features/definition';

export default {
  slots: {
    'register.buttons': [{ component: load(() => import('./export-button'), 'ExportButton') }],
    'batch.panels': [
      { component: load(() => import('./letters-panel'), 'BatchLettersPanel'), order: 50 },
    ],
    'request.side': [
      { component: load(() => import('./letters-panel'), 'LettersPanel'), roles: STAFF, order: 40 },
    ],
  },
} satisfies Feature;
