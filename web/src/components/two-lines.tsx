import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A table cell with its main value, and lesser ones under it. */
export function TwoLines({
  first,
  second,
  wraps,
}: {
  first: ReactNode;
  second: ReactNode;
  wraps?: boolean;
}): ReactNode {
  return (
    <div style={wraps ? { overflowWrap: 'anywhere', minWidth: 130 } : { whiteSpace: 'nowrap' }}>
      {first}
      <Text size="xs" c="dimmed">
        {second}
      </Text>
    </div>
  );
}
