import { type ReactNode, Suspense } from 'react';
import { useMe } from '../api/session';
import { FaultBoundary } from '../components/fault-boundary';
import { isFor, type SlotFiller } from './definition';
import { byOrder, features } from './registry';
import type { SlotProps } from './slots';

/** Shows what the features add at one place. One that fails leaves the rest of the page working. */
export function Slot<Name extends keyof SlotProps>({
  name,
  props,
}: {
  name: Name;
  props: SlotProps[Name];
}): ReactNode {
  const { role } = useMe();
  return features
    .flatMap((feature): SlotFiller<SlotProps[Name]>[] => feature.slots?.[name] ?? [])
    .filter(isFor(role))
    .sort(byOrder)
    .map(({ component: Filler }, index) => (
      <FaultBoundary key={index}>
        <Suspense>
          <Filler {...props} />
        </Suspense>
      </FaultBoundary>
    ));
}
