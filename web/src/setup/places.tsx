import { Button } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { useInstallation, useMe } from '../api/session';
import { Loaded } from '../components/states';
import { toast } from '../components/toast';
import { Checklist } from './checklist';
import { isComplete, type Setup } from './steps';

function useSetup(): UseQueryResult<Setup> {
  return useQuery({ queryKey: ['setup'], queryFn: () => call(api.GET('/api/v1/setup')) });
}

function usePutAway(): [boolean, (isPutAway: boolean) => void] {
  const [isPutAway, setPutAway] = useLocalStorage({
    key: `${useMe().id} setup put away`,
    // A demo is not there to be set up.
    defaultValue: useInstallation().demo,
    getInitialValueInEffect: false,
  });
  return [isPutAway, setPutAway];
}

export function HomeChecklist(): ReactNode {
  const { t } = useTranslation();
  const { data: setup } = useSetup();
  const [isPutAway, setPutAway] = usePutAway();
  if (!setup || isPutAway || isComplete(setup)) return null;

  function putAway(): void {
    setPutAway(true);
    toast(t('setup.whereToFind'));
  }
  return (
    <Checklist setup={setup}>
      <Button variant="default" onClick={putAway}>
        {t('setup.putAway')}
      </Button>
    </Checklist>
  );
}

export function SetupTab(): ReactNode {
  const { t } = useTranslation();
  const [isPutAway, setPutAway] = usePutAway();
  return (
    <Loaded query={useSetup()}>
      {(setup) => (
        <Checklist setup={setup}>
          {isPutAway && !isComplete(setup) && (
            <Button variant="default" onClick={() => setPutAway(false)}>
              {t('setup.bringBack')}
            </Button>
          )}
        </Checklist>
      )}
    </Loaded>
  );
}
