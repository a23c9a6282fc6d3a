import { type Feature, load, STAFF } from '../features/definition';

const ADMIN = ['admin'] as const;
const linkPage = load(() => import('./sign-in/link-page'), 'LinkPage');

export default {
  routes: [
    { path: '/sign-in', page: load(() => import('./sign-in/sign-in-page'), 'SignInPage') },
    {
      path: '/sign-in/:side',
      page: load(() => import('./sign-in/return-page'), 'ReturnPage'),
    },
    { path: '/forgot-password', page: load(() => import('./sign-in/forgot-page'), 'ForgotPage') },
    { path: '/invitation', page: linkPage },
    { path: '/reset-password', page: linkPage },
    { path: '/first-admin', page: linkPage },
  ].map((route) => ({ ...route, public: true })),
  settings: [
    {
      path: 'profile',
      label: 'accounts.profile.title',
      order: 10,
      page: load(() => import('./own/profile-tab'), 'ProfileTab'),
    },
    {
      path: 'security',
      label: 'accounts.security',
      order: 20,
      page: load(() => import('./own/security-tab'), 'SecurityTab'),
    },
    {
      path: 'tokens',
      label: 'accounts.tokens.title',
      order: 70,
      page: load(() => import('./own/tokens-tab'), 'TokensTab'),
    },
    {
      path: 'administration',
      label: 'accounts.settings.title',
      order: 100,
      roles: ADMIN,
      page: load(() => import('./administration/settings-tab'), 'SettingsTab'),
    },
    {
      path: 'users',
      label: 'accounts.users.title',
      order: 110,
      roles: ADMIN,
      page: load(() => import('./administration/users-tab'), 'UsersTab'),
    },
    {
      path: 'operators',
      label: 'accounts.operators.title',
      order: 120,
      roles: STAFF,
      page: load(() => import('./administration/operators-tab'), 'OperatorsTab'),
    },
    {
      path: 'log',
      label: 'accounts.log.title',
      order: 190,
      roles: ADMIN,
      page: load(() => import('./administration/log-tab'), 'LogTab'),
    },
  ],
} satisfies Feature;
