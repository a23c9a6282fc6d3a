import { type Feature, load } from '../features/definition';

const roles = ['admin'] as const;
const places = (): Promise<typeof import('./places')> => import('./places');

export default {
  settings: [
    { path: 'setup', label: 'setup.title', order: 105, roles, page: load(places, 'SetupTab') },
  ],
  slots: { 'home.alerts': [{ component: load(places, 'HomeChecklist'), roles, order: 10 }] },
} satisfies Feature;
