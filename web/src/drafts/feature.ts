import { IconFilePencil } from '@tabler/icons-react';
import { type Feature, load } from '../features/definition';

const roles = ['operator'] as const;
const formPage = (): Promise<typeof import('./draft-form-pages')> => import('./draft-form-pages');

export default {
  routes: [
    { path: '/drafts', page: load(() => import('./drafts-page'), 'DraftsPage') },
    { path: '/drafts/new', page: load(formPage, 'NewDraftPage'), roles },
    { path: '/drafts/:id', page: load(() => import('./draft-page'), 'DraftPage') },
    { path: '/drafts/:id/correct', page: load(formPage, 'CorrectDraftPage'), roles },
  ],
  navigation: [{ to: '/drafts', label: 'drafts.title', icon: IconFilePencil, order: 50 }],
  slots: {
    'home.alerts': [{ component: load(() => import('./home-drafts'), 'ReturnedNote'), roles }],
    home: [{ component: load(() => import('./home-drafts'), 'HomeDrafts') }],
    'request.buttons': [
      { component: load(() => import('./change-button'), 'ChangeButton'), roles },
    ],
  },
} satisfies Feature;
