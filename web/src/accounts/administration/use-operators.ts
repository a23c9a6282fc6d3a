import type { Country } from '../../../../src/procedure/parties';
import { api, call, type Schemas } from '../../api/client';
import { type Pages, usePages } from '../../api/use-pages';

export type Operator = Schemas['OperatorDto'];

export function useOperatorPages(administration: Country): Pages<Operator> {
  return usePages(['operator-pages', administration], (cursor) =>
    call(
      api.GET('/api/v1/operators', { params: { query: { administration, cursor, limit: 200 } } }),
    ),
  );
}
