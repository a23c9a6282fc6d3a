import { api, call, type Schemas } from '../../api/client';
import { type Pages, usePages } from '../../api/use-pages';

export type Arrangement = Schemas['ArrangementDto'];

export function useArrangements(): Pages<Arrangement> {
  return usePages(['arrangements'], (cursor) =>
    call(api.GET('/api/v1/arrangements', { params: { query: { cursor } } })),
  );
}
