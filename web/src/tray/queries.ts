import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../api/client';
import { type Pages, usePages } from '../api/use-pages';

export type Message = Schemas['MessageDto'];
export type MessageDetail = Schemas['MessageDetailDto'];

export function useMessages(status?: Message['status']): Pages<Message> {
  return usePages(['correspondence', status], (cursor) =>
    call(
      api.GET('/api/v1/correspondence', {
        params: { query: { status, cursor, limit: status && 10 } },
      }),
    ),
  );
}

export function useMailbox(): UseQueryResult<Schemas['MailboxDto']> {
  return useQuery({ queryKey: ['mailbox'], queryFn: () => call(api.GET('/api/v1/mailbox')) });
}
