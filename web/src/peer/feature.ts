import { type Feature, load, STAFF } from '../features/definition';

export default {
  slots: {
    'home.alerts': [{ component: load(() => import('./home-alert'), 'PeerAlert'), roles: STAFF }],
    'checkpoints.panels': [{ component: load(() => import('./keys-panel'), 'PeerKeysPanel') }],
    'request.side': [
      { component: load(() => import('./standing-panel'), 'PeerStandingPanel'), order: 5 },
    ],
  },
} satisfies Feature;
