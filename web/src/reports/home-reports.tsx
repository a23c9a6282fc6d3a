import { useQuery } from '@tanstack/react-query';
import { type ReactNode, Suspense, useState } from 'react';
import { api, call } from '../api/client';
import { load } from '../features/definition';

const WaitingPanel = load(() => import('./waiting-panel'), 'WaitingPanel');

/** The panel's script is loaded only if a report waits. It then stays, to show the last step's result. */
export function HomeReports(): ReactNode {
  const { data } = useQuery({
    queryKey: ['reports', 'waiting'],
    queryFn: () => call(api.GET('/api/v1/reports/waiting')),
  });
  const [isNeeded, setIsNeeded] = useState(false);
  if (data?.total && !isNeeded) setIsNeeded(true);
  return <Suspense>{data && isNeeded && <WaitingPanel {...data} />}</Suspense>;
}
