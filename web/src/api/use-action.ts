import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import { isRefusal } from './problem';

export type ActionHeaders = { 'Idempotency-Key': string };

// `crypto.randomUUID` is missing on a plain-HTTP intranet address.
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/**
 * A change made through the API, after which everything on the page is read again.
 * The same input keeps its key until the server has answered, so that a double click,
 * or a retry after a lost answer, acts once. With `keptAs`, the key also outlives a reload.
 */
export function useAction<Input = void, Output = unknown>(
  perform: (input: Input, headers: ActionHeaders) => Promise<Output>,
  onDone?: (output: Output, input: Input) => void,
  keptAs?: string,
): UseMutationResult<Output, Error, Input> {
  const queryClient = useQueryClient();
  const kept = keptAs && sessionStorage.getItem(keptAs);
  const attempt = useRef(kept ? (JSON.parse(kept) as { input: string; key: string }) : undefined);
  const answered = (): void => {
    attempt.current = undefined;
    if (keptAs) sessionStorage.removeItem(keptAs);
  };
  return useMutation({
    mutationFn: (input: Input) => {
      const text = JSON.stringify([input]);
      if (attempt.current?.input !== text) attempt.current = { input: text, key: randomKey() };
      if (keptAs) sessionStorage.setItem(keptAs, JSON.stringify(attempt.current));
      return perform(input, { 'Idempotency-Key': attempt.current.key });
    },
    onSuccess: async (output, input) => {
      answered();
      onDone?.(output, input);
      await queryClient.invalidateQueries();
    },
    onError: (error) => {
      if (!isRefusal(error)) return;
      // An expired sign-in or the rate limit says nothing of an earlier try whose answer was lost.
      if (error.status !== 401 && error.status !== 429) answered();
      // A conflict means that the page showed a state that is no longer true.
      if (error.status === 409) void queryClient.invalidateQueries();
    },
  });
}
