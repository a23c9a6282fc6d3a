import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiProblem, isRefusal } from './problem';

export const ME = ['me'] as const;

function noticeSignOut(error: Error): void {
  if (error instanceof ApiProblem && error.status === 401) queryClient.setQueryData(ME, null);
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  defaultOptions: {
    // The server may be on the local network, which the browser can take for being offline.
    queries: {
      networkMode: 'always',
      staleTime: 2000,
      retry: (failures, error) => failures < 1 && !isRefusal(error),
    },
    mutations: { networkMode: 'always' },
  },
});
