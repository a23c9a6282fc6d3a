import { Button, Checkbox, CloseButton, Group, Stack, Text } from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import { useIsMutating, useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, fileBody, type Schemas } from '../api/client';
import { Note } from '../components/note';
import { ProblemAlert } from '../components/problem-alert';
import { writeSize } from './file-size';

export type Attached = Schemas['AttachmentDto'] & { sharedWithOperator: boolean };

const MAX_FILES = 10;
const MAX_MEGABYTES = 20;
const UPLOAD = ['upload'];

/** The `attachments` of an act's body. */
export function named(files: Attached[]): Schemas['NamedAttachmentDto'][] {
  return files.map(({ id, sharedWithOperator }) => ({ id, sharedWithOperator }));
}

/** A form must not be sent while one of its files is still on its way. */
export function useIsUploading(): boolean {
  return useIsMutating({ mutationKey: UPLOAD }) > 0;
}

/** Uploads each file as it is chosen. The act then names them. */
export function AttachmentField({
  value,
  onChange,
  label,

  shareable = true,
}: {
  value: Attached[];
  onChange: (files: Attached[]) => void;
  label?: string;

  /** Offers to share each file with the operator. */
  shareable?: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const input = useRef<HTMLInputElement>(null);
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const upload = useMutation({
    mutationKey: UPLOAD,
    mutationFn: async (files: File[]) => {
      const room = MAX_FILES - value.length;
      setLeftOut(files.slice(room).map(({ name }) => name));
      let attached = value;
      for (const file of files.slice(0, room)) {
        const params = { query: { filename: file.name } };
        const stored = await call(api.POST('/api/v1/attachments', { params, ...fileBody(file) }));
        attached = [...attached, { ...stored, sharedWithOperator: false }];
        onChange(attached);
      }
    },
  });
  const toggle = (file: Attached): void =>
    onChange(
      value.with(value.indexOf(file), { ...file, sharedWithOperator: !file.sharedWithOperator }),
    );
  return (
    <Stack gap={6}>
      {value.map((file) => (
        <Group key={file.id} gap="4px 12px" px="xs" py={4} bg="gray.0" bdrs="sm">
          <Text size="sm" flex="1 1 160px" miw={0} className="user-text">
            {file.filename} ({writeSize(file.size)})
          </Text>
          {shareable && (
            <Checkbox
              size="xs"
              label={t('attachments.share')}
              disabled={upload.isPending}
              checked={file.sharedWithOperator}
              onChange={() => toggle(file)}
            />
          )}
          <CloseButton
            aria-label={t('attachments.remove', { name: file.filename })}
            disabled={upload.isPending}
            onClick={() => onChange(value.filter((other) => other !== file))}
          />
        </Group>
      ))}
      <Group gap="4px 12px">
        <Button
          variant="default"
          size="xs"
          leftSection={<IconPaperclip size={14} aria-hidden />}
          loading={upload.isPending}
          disabled={value.length >= MAX_FILES}
          onClick={() => input.current?.click()}
        >
          {label ?? t('attachments.add')}
        </Button>
        <Text size="xs" c="dimmed">
          {t('attachments.limit', { files: MAX_FILES, megabytes: MAX_MEGABYTES })}
        </Text>
        <input
          ref={input}
          type="file"
          hidden
          multiple
          onChange={({ currentTarget }) => {
            upload.mutate([...(currentTarget.files ?? [])]);
            currentTarget.value = '';
          }}
        />
      </Group>
      {leftOut.length > 0 && (
        <Note kind="warning">{t('attachments.leftOut', { names: leftOut.join(', ') })}</Note>
      )}
      <ProblemAlert error={upload.error} />
    </Stack>
  );
}
