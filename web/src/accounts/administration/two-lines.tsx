import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A cell's value, with a quieter line under it. */
export function TwoLines({ main, more }: { main: ReactNode; more: string | null }): ReactNode {
  return (
    <>
      {main}
      {more && (
        <Text size="xs" c="dimmed">
          {more}
        </Text>
      )}
    </>
  );
}
