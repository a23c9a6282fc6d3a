import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../../api/client';

export type NoticeSettings = Schemas['NoticeSettingsDto'];

export function useNoticeSettings(): UseQueryResult<NoticeSettings> {
  return useQuery({
    queryKey: ['notice-settings'],
    queryFn: () => call(api.GET('/api/v1/me/notices')),
  });
}
