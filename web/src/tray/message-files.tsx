import { Button, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { send } from '../api/client';
import { keep } from '../api/kept-files';
import { useAbsentSide, useMe } from '../api/session';
import { writeSize } from '../attachments/file-size';
import { DownloadButton } from '../components/download-button';
import { ProblemAlert } from '../components/problem-alert';
import { NO_CORRECTIONS } from '../imports/stations/corrections';
import { keyOfImport } from '../imports/upload/use-kept-import';
import type { MessageDetail } from './queries';

/** A request or an answer file opens in the import's own preview, with the sender and the day filled in. */
export function MessageFiles({ message }: { message: MessageDetail }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const me = useMe();
  const absent = useAbsentSide();
  const { id: messageId, parts, receivedOn: occurredOn } = message;
  const addressOf = (index: number): string =>
    `/api/v1/correspondence/${messageId}/parts/${index + 1}`;
  const documents = parts.filter(({ type }) => !/^image\/|signature$/.test(type));
  const isWholeMessage = message.requests.length > 0 && documents.length === 1;
  const preview = useMutation({
    mutationFn: async (index: number) => {
      const { filename, kind } = parts[index]!;
      const file = new File([await (await send(addressOf(index))).blob()], filename);
      const [name, path, said] =
        kind === 'answers'
          ? ['answers', '/import/answers', { occurredOn, texts: {}, skip: [] }]
          : ['stations', '/import', { ...NO_CORRECTIONS, onBehalfOf: absent, occurredOn }];
      await keep(keyOfImport(me, name), {
        file,
        said,
        messageId,
        isWholeMessage,
      });
      await navigate(path);
    },
  });
  if (parts.length === 0) return null;
  return (
    <Stack gap={6}>
      {parts.map(({ filename, size, kind }, index) => (
        <Group key={index} gap="4px 8px" px="xs" py={4} bg="gray.0" bdrs="sm">
          <Text size="sm" flex="1 1 160px" miw={0} className="user-text">
            {filename} ({writeSize(size)})
          </Text>
          {kind !== 'other' && absent && message.status === 'waiting' && (
            <Button
              size="xs"
              variant={kind === 'answers' ? 'filled' : 'default'}
              loading={preview.isPending}
              onClick={() => preview.mutate(index)}
            >
              {t(kind === 'answers' ? 'tray.previewAnswers' : 'tray.previewRequests')}
            </Button>
          )}
          <DownloadButton
            size="xs"
            href={addressOf(index)}
            aria-label={`${t('tray.downloadFile')} ${filename}`}
          >
            {t('tray.downloadFile')}
          </DownloadButton>
        </Group>
      ))}
      <ProblemAlert error={preview.error} />
    </Stack>
  );
}
