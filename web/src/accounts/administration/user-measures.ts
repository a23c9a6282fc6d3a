import { api, call, type Schemas } from '../../api/client';

type User = Schemas['UserDto'];
type Params = { path: { id: string } };

/** Something an admin can do to an account, once it is confirmed. */
export interface Measure {
  name: string;
  appliesTo: (user: User) => boolean;
  danger?: boolean;
  /** Gives the link to pass on, if it makes one. */
  perform: (params: Params) => Promise<Schemas['PasswordLinkDto'] | void>;
}

const newLink: Measure['perform'] = (params) =>
  call(api.POST('/api/v1/users/{id}/link', { params }));

async function setActive(params: Params, active: boolean): Promise<void> {
  await call(api.PATCH('/api/v1/users/{id}', { params, body: { active } }));
}

/** Whether the user has no way into the pages. */
function awaitsInvitation(user: User): boolean {
  return user.providerAccount === null && (!user.hasPassword || user.singleSignOnRequired);
}

export const MEASURES: Measure[] = [
  { name: 'invite', appliesTo: (user) => user.active && awaitsInvitation(user), perform: newLink },
  {
    name: 'reset',
    appliesTo: (user) => user.active && !user.singleSignOnRequired && !awaitsInvitation(user),
    perform: newLink,
  },
  {
    name: 'signOut',
    appliesTo: (user) => user.active && user.lastSignInAt !== null,
    perform: (params) => call(api.DELETE('/api/v1/users/{id}/sessions', { params })),
  },
  {
    name: 'removeFactor',
    appliesTo: (user) => user.secondFactor,
    danger: true,
    perform: (params) => call(api.DELETE('/api/v1/users/{id}/second-factor', { params })),
  },
  {
    name: 'unlink',
    appliesTo: (user) => user.providerAccount !== null,
    danger: true,
    perform: (params) => call(api.DELETE('/api/v1/users/{id}/provider-account', { params })),
  },
  {
    name: 'revokeTokens',
    appliesTo: (user) => user.tokens > 0,
    danger: true,
    perform: (params) => call(api.DELETE('/api/v1/users/{id}/tokens', { params })),
  },
  {
    name: 'deactivate',
    appliesTo: (user) => user.active,
    danger: true,
    perform: (params) => setActive(params, false),
  },
  {
    name: 'reactivate',
    appliesTo: (user) => !user.active,
    perform: (params) => setActive(params, true),
  },
];
