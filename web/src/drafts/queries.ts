import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { foldIntoSites, type Site } from '../sites/site';

export type Draft = Schemas['DraftDto'];

export function sitesOf(drafts: Draft[]): Site<Draft>[] {
  return foldIntoSites(
    drafts,
    ({ station }) => station,
    ({ operator }) => operator,
  );
}

/** The draft that the address names. */
export function useDraft(): UseQueryResult<Schemas['DraftDetailDto']> {
  const { id = '' } = useParams();
  return useQuery({
    queryKey: ['draft', id],
    queryFn: () => call(api.GET('/api/v1/drafts/{id}', { params: { path: { id } } })),
  });
}

export function useDraftSummary(): UseQueryResult<Schemas['DraftSummaryDto']> {
  return useQuery({
    queryKey: ['draft-summary'],
    queryFn: () => call(api.GET('/api/v1/drafts/summary')),
  });
}
