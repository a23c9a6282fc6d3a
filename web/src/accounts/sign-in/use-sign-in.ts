import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { api, call, type Schemas } from '../../api/client';
import { ApiProblem } from '../../api/problem';
import { restartSession } from '../../api/session';
import { beginSetUp, type Totp } from '../second-factor/set-up';

type Credentials = Schemas['SignInDto'];

export type Step = { name: 'code'; credentials: Credentials } | { name: 'set-up'; totp: Totp };

export interface SignIn {
  /** What is still asked for after the password. */
  step: Step | undefined;
  withPassword: UseMutationResult<void, Error, Credentials>;
  asDemoUser: UseMutationResult<void, Error, string>;
  /** Goes on to the page that was asked for. */
  finish: () => Promise<void>;
  restart: () => void;
}

/** Only a page of this site: `//host` and `/\host` lead elsewhere. */
export function ownPage(next: string): string {
  return /^\/(?![/\\\s])/.test(next) ? next : '/';
}

export function useSignIn(): SignIn {
  const navigate = useNavigate();
  const next = useSearchParams()[0].get('next') ?? '/';
  const [step, setStep] = useState<Step>();

  async function finish(): Promise<void> {
    await restartSession();
    await navigate(ownPage(next), { replace: true });
  }

  async function goOn(session: Schemas['SignedInDto'], password: string): Promise<void> {
    if (!session.mustSetUpSecondFactor) return finish();
    setStep({ name: 'set-up', totp: await beginSetUp(password) });
  }

  const withPassword = useMutation({
    async mutationFn(body: Credentials) {
      try {
        await goOn(await call(api.POST('/api/v1/session', { body })), body.password);
      } catch (error) {
        if (!(error instanceof ApiProblem && error.code === 'second-factor-required')) throw error;
        setStep({ name: 'code', credentials: body });
      }
    },
  });
  const asDemoUser = useMutation({
    mutationFn: async (userId: string) =>
      goOn(await call(api.POST('/api/v1/demo/session', { body: { userId } })), ''),
  });

  function restart(): void {
    withPassword.reset();
    setStep(undefined);
  }

  return { step, withPassword, asDemoUser, finish, restart };
}
