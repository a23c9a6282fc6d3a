import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { DownloadButton } from '../components/download-button';

export function DocumentLinks({ documents }: { documents: Schemas['AttachmentDto'][] }): ReactNode {
  if (documents.length === 0) return null;
  return (
    <Group gap={6} mt={4}>
      {documents.map(({ id, filename }) => (
        <DownloadButton key={id} href={`/api/v1/agreement/documents/${id}`} size="xs" maw="100%">
          {filename}
        </DownloadButton>
      ))}
    </Group>
  );
}
