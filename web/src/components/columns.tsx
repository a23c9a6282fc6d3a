import { Stack } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';

/**
 * A wide and a narrow column of panels, one under the other on a small screen.
 * The narrow one stays in sight beside a long form; if it is tall, its foot does.
 */
export function Columns({ children, side }: { children: ReactNode; side: ReactNode }): ReactNode {
  const { ref, height } = useElementSize();
  return (
    <div className="columns">
      <Stack>{children}</Stack>
      <Stack ref={ref} style={{ top: `min(16px, 100vh - ${height + 16}px)` }}>
        {side}
      </Stack>
    </div>
  );
}
