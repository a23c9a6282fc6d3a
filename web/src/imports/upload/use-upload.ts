import { useQuery, type UseMutationResult } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { useAction } from '../../api/use-action';
import { type Fields, type Progress, sendFile } from './send-file';

export interface Upload<Answer> {
  /** The last preview that the server gave, which stays on show while the next is made. */
  preview: Answer | undefined;
  error: Error | null;
  /** The preview is that of the present fields, so it is what a commit would record. */
  isCurrent: boolean;
  isReading: boolean;
  retry: () => void;
  progress: Progress | undefined;
  /** Takes the fields that only a commit has. */
  commit: UseMutationResult<Answer, Error, Fields>;
}

/** Previews a file again whenever `fields` change, and commits it with the same. */
export function useUpload<Answer>(
  path: Parameters<typeof sendFile>[0],
  file: File,
  fields: Fields,
  onCommitted: (answer: Answer) => void,
): Upload<Answer> {
  const [progress, onProgress] = useState<Progress>();
  const [last, setLast] = useState<Answer>();
  const post = (
    sent: Fields,
    how: { headers?: Record<string, string>; signal?: AbortSignal },
  ): Promise<Answer> =>
    sendFile<Answer>(path, file, sent, { ...how, onProgress }).finally(() => onProgress(undefined));

  const query = useQuery({
    queryKey: ['import', useId(), fields],
    queryFn: ({ signal }) => post(fields, { signal }),
    // Reading a large file takes long: only a correction asks for it again.
    staleTime: 'static',
    gcTime: 0,
    retry: false,
    structuralSharing: false,
  });
  if (query.data && query.data !== last) setLast(query.data);

  const commit = useAction(
    (own: Fields, headers) => post({ ...fields, ...own, commit: true }, { headers }),
    onCommitted,
  );
  return {
    preview: query.data ?? last,
    error: query.error,
    isCurrent: query.isSuccess && !query.isFetching,
    isReading: query.isFetching,
    retry: () => void query.refetch(),
    progress,
    commit,
  };
}
