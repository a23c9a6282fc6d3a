import { useState } from 'react';
import type { Filters, Request } from '../../requests/parts/request';

export interface Selection {
  requests: Request[];
  has: (request: Request) => boolean;
  set: (requests: Request[]) => void;
}

/** The chosen requests. Other filters empty it, so that no act reaches a request out of sight. */
export function useSelection({ sort, ...filters }: Filters): Selection {
  const under = JSON.stringify(filters);
  const [chosen, setChosen] = useState({ under, requests: [] as Request[] });
  if (chosen.under !== under) setChosen({ under, requests: [] });
  const ids = new Set(chosen.requests.map(({ id }) => id));
  return {
    requests: chosen.requests,
    has: ({ id }) => ids.has(id),
    set: (requests) => setChosen({ under, requests }),
  };
}
