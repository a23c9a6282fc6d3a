import { Group, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { DownloadButton } from '../components/download-button';

/** A document in a panel's list. `files` gives the address of each format that it comes in. */
export function DocumentRow({
  title,
  files,
  children,
}: {
  title: ReactNode;
  files: Record<string, string>;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <Group
      justify="space-between"
      gap="xs"
      wrap="nowrap"
      align="flex-start"
      role="group"
      aria-labelledby={id}
    >
      <div style={{ flex: 1 }}>
        <Text size="sm" fw={600} id={id}>
          {title}
        </Text>
        <Text size="sm" c="dimmed">
          {children}
        </Text>
      </div>
      <Group gap={6} flex="none" className="no-print">
        {Object.entries(files).map(([format, href]) => (
          <DownloadButton key={format} size="xs" px={8} href={href}>
            {format}
          </DownloadButton>
        ))}
      </Group>
    </Group>
  );
}
