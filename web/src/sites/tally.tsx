import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A site's summary of a column: the badge of each value that its rows have, with how many have it. */
export function Tally<Row>({
  rows,
  valueOf,
  badge,
}: {
  rows: Row[];
  valueOf: (row: Row) => unknown;
  badge: (row: Row) => ReactNode;
}): ReactNode {
  return (
    <Group gap="4px 12px">
      {[...new Set(rows.map(valueOf))].map((value) => {
        const alike = rows.filter((row) => valueOf(row) === value);
        return (
          <Group key={String(value)} gap={4} wrap="nowrap">
            {badge(alike[0]!)}
            <Text size="xs" c="dimmed">{`×\u00a0${alike.length}`}</Text>
          </Group>
        );
      })}
    </Group>
  );
}
