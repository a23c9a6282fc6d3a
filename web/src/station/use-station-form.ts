import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { useId, useState } from 'react';
import type { StationField } from '../../../src/domain/stations/characteristics';
import type { Country } from '../../../src/domain/procedure/parties';
import type { Station } from '../../../src/domain/stations/station';
import { api, call, type Schemas } from '../api/client';
import { useKeptState } from '../components/use-kept-state';
import { type Coded, codeText } from '../i18n/problems';
import { type KnownStation, readValues, type StationValues, toValues } from './station-values';

export interface StationForm {
  id: string;
  values: StationValues;
  /** The station as last checked; undefined while a field is missing or wrong. */
  station: Station | undefined;
  /** Why the server could not be asked. */
  failure: unknown;
  set: (changes: Partial<StationValues>) => void;
  /** A field's error is held back until it has been left. */
  leave: (name: StationField) => void;
  errorOf: (name: StationField) => string | undefined;
  warningsOf: (name: StationField) => string[];
  /** For sending: the station as now typed, or undefined after showing every error. */
  check: () => Promise<Station | undefined>;
  /** Back to how it began, forgetting what was kept. */
  reset: () => void;
}

const TYPING_PAUSE_MS = 250;

// The rules stay on the server, so that the form cannot disagree with the API.
function checkQuery(json: string): {
  queryKey: string[];
  queryFn: () => Promise<Schemas['StationCheckDto']>;
} {
  const body = { station: JSON.parse(json) as Record<string, unknown> };
  return {
    queryKey: ['station-check', json],
    queryFn: () => call(api.POST('/api/v1/station-checks', { body })),
  };
}

function explain(issue: Coded & { field: string }): string {
  const isCoordinate = issue.field === 'latitude' || issue.field === 'longitude';
  return codeText(
    isCoordinate && issue.code === 'not-a-number' ? { code: 'not-a-position' } : issue,
  );
}

export function useStationForm(options: {
  /** Fixes the station's country. */
  country: Country;
  initial?: KnownStation;
  /** Keeps what is typed under this name, through a reload or an expired sign-in. */
  storageKey?: string;
}): StationForm {
  const id = useId();
  const queryClient = useQueryClient();
  const [typed, setTyped, forget] = useKeptState(
    options.storageKey,
    toValues(options.initial ?? {}),
  );
  const values = { ...typed, country: options.country };
  const [left, setLeft] = useState<StationField[] | 'all'>([]);
  const [checkFailure, setCheckFailure] = useState<unknown>();
  const json = JSON.stringify(readValues(values));
  const [pausedJson] = useDebouncedValue(json, TYPING_PAUSE_MS);
  const { data, error } = useQuery({
    ...checkQuery(pausedJson),
    placeholderData: keepPreviousData,
  });

  return {
    id,
    values,
    station: (data?.station ?? undefined) as Station | undefined,
    failure: checkFailure ?? error,
    set: (changes) => setTyped((old) => ({ ...old, ...changes })),
    leave: (name) => setLeft((old) => (old === 'all' ? old : [...old, name])),
    errorOf: (name) => {
      const issue = data?.errors.find(({ field }) => field === name);
      // Passing through an empty field is no mistake yet.
      const isMissing = issue?.code === 'required' || issue?.code === 'azimuth-required';
      const isDue = left === 'all' || (left.includes(name) && !isMissing);
      return issue && isDue ? explain(issue) : undefined;
    },
    warningsOf: (name) => data?.warnings.filter(({ field }) => field === name).map(codeText) ?? [],
    check: async () => {
      setLeft('all');
      const answer = await queryClient.fetchQuery(checkQuery(json)).catch(setCheckFailure);
      if (!answer) return undefined;
      setCheckFailure(undefined);
      const wrong = answer.errors.map(({ field }) => `[id="${id}${field}"]`).join();
      if (wrong) document.querySelector<HTMLElement>(wrong)?.focus();
      return (answer.station ?? undefined) as Station | undefined;
    },
    reset: () => {
      forget();
      setLeft([]);
    },
  };
}
