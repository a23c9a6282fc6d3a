import { Anchor, Group, Text } from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { useIsStaff } from '../api/session';
import { useDownload } from '../components/download-button';
import { writeSize } from './file-size';

/** The files that came with an act on a request, each saved by a click. */
export function AttachmentLinks({
  requestId,
  files,
}: {
  requestId: string;
  files: Schemas['EventAttachmentDto'][];
}): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const download = useDownload();
  return files.map((file) => (
    <Group key={file.id} gap="0 6px" mih={26}>
      <IconPaperclip size={14} aria-hidden />
      <Anchor
        component="button"
        type="button"
        size="sm"
        ta="left"
        className="user-text"
        title={`SHA-256 ${file.sha256}`}
        onClick={() => download.mutate(`/api/v1/requests/${requestId}/attachments/${file.id}`)}
      >
        {file.filename}
      </Anchor>
      <Text size="xs" c="dimmed">
        {writeSize(file.size)}
        {file.sharedWithOperator && isStaff && ` · ${t('attachments.shared')}`}
      </Text>
    </Group>
  ));
}
