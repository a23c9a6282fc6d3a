import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';

/** A wide and a narrow column of panels, one under the other on a small screen. */
export function Columns({ children, side }: { children: ReactNode; side: ReactNode }): ReactNode {
  return (
    <div className="columns">
      <Stack>{children}</Stack>
      <Stack>{side}</Stack>
    </div>
  );
}
