import { type ReactNode, Suspense } from 'react';
import { load } from '../features/definition';
import { useMailbox, useMessages } from './queries';

const page = (): Promise<typeof import('./tray-page')> => import('./tray-page');
const WaitingMail = load(page, 'WaitingMail');
const UnreadNote = load(page, 'UnreadNote');

/** The tray's script is loaded only if there is something to show. */
export function HomeTray(): ReactNode {
  const isWaiting = Boolean(useMessages('waiting').data?.length);
  const reading = useMailbox().data?.reading;
  return (
    <Suspense>
      {(reading === 'failing' || reading === 'stopped') && <UnreadNote />}
      {isWaiting && <WaitingMail />}
    </Suspense>
  );
}
