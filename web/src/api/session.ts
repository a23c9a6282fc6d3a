import { queryOptions, useQuery } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { isStaff } from '../../../src/modules/accounts/caller';
import type { Country } from '../../../src/domain/procedure/parties';
import { api, call, type Schemas } from './client';
import { dayOf } from './legal-day';
import { ApiProblem } from './problem';
import { ME, queryClient } from './query-client';

export type Me = Schemas['MeDto'];
export type Installation = Schemas['InstallationDto'];

async function readMe(): Promise<Me | null> {
  try {
    return await call(api.GET('/api/v1/me'));
  } catch (error) {
    if (error instanceof ApiProblem && error.status === 401) return null;
    throw error;
  }
}

/** The signed-in user, or null. */
export const meQuery = queryOptions({ queryKey: ME, queryFn: readMe, staleTime: 60_000 });

export const installationQuery = queryOptions({
  queryKey: ['installation'],
  queryFn: () => call(api.GET('/api/v1/installation')),
  staleTime: 60_000,
});

export const MeContext = createContext<Me | null>(null);

export function useMe(): Me {
  const me = useContext(MeContext);
  if (!me) throw new Error('useMe needs a page behind the sign-in.');
  return me;
}

export function useIsStaff(): boolean {
  return isStaff(useMe());
}

/** The shell shows no page before this has loaded. */
export function useInstallation(): Installation {
  return useQuery(installationQuery).data!;
}

/** The legal day, from the server's clock and never the browser's. */
export function useToday(): string {
  return dayOf(useInstallation().now);
}

/** Gives `ANFR` for `FR`: the names are data. A sentence takes one as `{{name, article}}`. */
export function useAdministrationName(): (country: Country) => string {
  const { administrations } = useInstallation();
  return (country) => administrations.find(({ code }) => code === country)?.name ?? country;
}

/** The other Administration, if it takes part by correspondence and this user records its acts. */
export function useAbsentSide(): Country | undefined {
  const me = useMe();
  const other = useInstallation().administrations.find(({ code }) => code !== me.administration);
  return other?.byCorrespondence && isStaff(me) ? other.code : undefined;
}

/** The key of what an invitation or a reset link is for. Used up, it cannot be read again. */
export const ACCOUNT_LINK = 'account-link';

const OUTLIVE_A_SESSION: unknown[] = [ME[0], installationQuery.queryKey[0], ACCOUNT_LINK];

/** After a sign-in or a sign-out: forgets all that the previous user saw, and reads `/me` again. */
export async function restartSession(): Promise<void> {
  const me = await readMe();
  queryClient.removeQueries({
    predicate: ({ queryKey: [name] }) => !OUTLIVE_A_SESSION.includes(name),
  });
  queryClient.setQueryData(ME, me);
  await queryClient.invalidateQueries(installationQuery);
}
