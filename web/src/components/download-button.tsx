import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { download } from '../api/download';
import { problemText } from '../i18n/problems';
import { toast } from './toast';

/** `mutate(href)` saves the file at an address of the API, or says why it cannot. */
export function useDownload(): UseMutationResult<Response, Error, string> {
  return useMutation({
    mutationFn: (href: string) => download(href),
    onError: (error) => toast(problemText(error), 'danger'),
  });
}

export function DownloadButton({ href, ...props }: ButtonProps & { href: string }): ReactNode {
  const file = useDownload();
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      loading={file.isPending}
      onClick={() => file.mutate(href)}
      {...props}
    />
  );
}
