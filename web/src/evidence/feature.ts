import { IconShieldCheck } from '@tabler/icons-react';
import { type Feature, load, STAFF } from '../features/definition';

export default {
  routes: [
    {
      path: '/checkpoints',
      page: load(() => import('./checkpoints-page'), 'CheckpointsPage'),
      roles: STAFF,
    },
    {
      path: '/certificates/:reference/:code',
      page: load(() => import('./certificate-page'), 'CertificatePage'),
      public: true,
    },
  ],
  navigation: [
    {
      to: '/checkpoints',
      label: 'evidence.checkpoints.title',
      icon: IconShieldCheck,
      order: 140,
      roles: STAFF,
    },
  ],
  slots: {
    'bulk.buttons': [
      { component: load(() => import('./certificates-button'), 'BulkCertificatesButton') },
    ],
    'register.buttons': [
      {
        component: load(() => import('./certificates-button'), 'RegisterCertificatesButton'),
        roles: ['operator'],
      },
    ],
    'request.alerts': [
      { component: load(() => import('./superseded-alert'), 'SupersededAlert'), order: 10 },
    ],
    'request.buttons': [
      { component: load(() => import('./certificate-button'), 'CertificateButton') },
    ],
    'request.side': [
      { component: load(() => import('./evidence-panel'), 'EvidencePanel'), order: 10 },
    ],
  },
} satisfies Feature;
