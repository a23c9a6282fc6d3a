import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { Country } from '../../../../src/domain/procedure/parties';
import { api, call, type Schemas } from '../../api/client';
import { useInstallation } from '../../api/session';

const NEXT = 'after-single-sign-on';

export function useProvider(side: Country): Schemas['ProviderDto'] | undefined {
  return useInstallation().providers.find(({ administration }) => administration === side);
}

/** `next` is the page to show on the way back. It stays in the tab, and no provider learns it. */
export function leaveFor({ url }: Schemas['ToProviderDto'], next: string): void {
  sessionStorage.setItem(NEXT, next);
  location.assign(url);
}

export function nextPage(): string {
  return sessionStorage.getItem(NEXT) ?? '/';
}

export function useProviderSignIn(
  next: string,
): UseMutationResult<void, Error, Schemas['BeginSingleSignOnDto']> {
  return useMutation({
    mutationFn: async (body) =>
      leaveFor(await call(api.POST('/api/v1/single-sign-on', { body })), next),
  });
}
