import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { useMe } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { MenuButton } from '../components/menu-button';
import { toast } from '../components/toast';
import type { Scope, SlotProps } from '../features/slots';
import { problemText } from '../i18n/problems';
import { referencesIn } from '../requests/parts/request';
import { TRIAGES, useHandlers } from './handling';

const MOST_IN_A_CALL = 1000;

type Change = Pick<Schemas['HandlingDto'], 'handler' | 'triage'>;

async function send(scope: Scope, change: Change): Promise<number> {
  const references = await referencesIn(scope);
  for (let start = 0; start < references.length; start += MOST_IN_A_CALL) {
    const requests = references.slice(start, start + MOST_IN_A_CALL);
    await call(api.POST('/api/v1/bulk/handling', { body: { ...change, requests } }));
  }
  return references.length;
}

/** `set` changes the handling of `scope`, and says so in the words that `done` gives for the count. */
export function useHandling(scope: Scope): {
  isPending: boolean;
  set: (change: Change, done?: (count: number) => string) => void;
} {
  const action = useAction(
    async ({ change, done }: { change: Change; done?: (count: number) => string }) => {
      try {
        const count = await send(scope, change);
        if (done) toast(done(count));
      } catch (error) {
        toast(problemText(error), 'danger');
        throw error;
      }
    },
  );
  return { isPending: action.isPending, set: (change, done) => action.mutate({ change, done }) };
}

export function HandlerButton({
  scope,
  ...looks
}: {
  scope: Scope;
  label: string;
  size?: 'sm';
}): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const { set, isPending } = useHandling(scope);
  const handlers = [me, ...useHandlers().filter(({ id }) => id !== me.id)];
  return (
    <MenuButton
      {...looks}
      loading={isPending}
      items={[
        ...handlers.map(({ id, name }): [string, () => void] => [
          id === me.id ? t('team.me') : name,
          () => set({ handler: id }, (count) => t('team.assigned', { count, name })),
        ]),
        [
          t('team.nobody'),
          () => set({ handler: null }, (count) => t('team.unassigned', { count })),
        ],
      ]}
    />
  );
}

export function HandlingButtons({ scope, sample }: SlotProps['bulk.buttons']): ReactNode {
  const { t } = useTranslation();
  const { set, isPending } = useHandling(scope);
  const [asked, setAsked] = useState<Pick<Change, 'triage'>>();
  const sort = (change: Change): void => {
    setAsked(undefined);
    set(change, (count) => t('team.sorted', { count }));
  };
  const nameOf = ({ triage }: Change): string => t(`team.sortAs.${triage ?? 'screened'}`);
  return (
    <>
      <HandlerButton scope={scope} label={t('team.assign')} />
      {sample.some(({ deadline }) => deadline) && (
        <MenuButton
          label={t('team.sort')}
          loading={isPending}
          items={[...TRIAGES, null].map((triage) => [
            nameOf({ triage }),
            // With nothing selected, one click would replace every colleague's marks.
            () => (Array.isArray(scope) ? sort : setAsked)({ triage }),
          ])}
        />
      )}
      {asked && (
        <ConfirmDialog
          title={t('team.sort')}
          consequence={t('team.sortAll', { mark: nameOf(asked) })}
          confirmLabel={t('team.sortAllConfirm')}
          danger
          action={{ isPending, error: null }}
          onConfirm={() => sort(asked)}
          onClose={() => setAsked(undefined)}
        />
      )}
    </>
  );
}
