import { Anchor, Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { foldText } from '../../../../src/platform/validation/fold-text';
import { api, call } from '../../api/client';
import { useMe } from '../../api/session';
import { useAction } from '../../api/use-action';
import { useOperators } from '../../api/use-operators';
import { Note } from '../../components/note';
import { ProblemAlert } from '../../components/problem-alert';
import type { Reading } from './corrections';

/** The most that the server adds at once. */
const MOST_NAMES = 100;

interface Props {
  names: string[];
  side: Country;
  /** Asks for the preview again. */
  onRecheck: () => void;
}

/** Each once, in its first spelling, as the server compares them without case or accents. */
export function unknownOperatorsOf({ rows }: Reading): string[] {
  const names = new Map<string, string>();
  for (const { operator = '', errors } of rows) {
    const isUnknown = errors.some(({ code }) => code === 'unknown-operator');
    if (isUnknown && !names.has(foldText(operator))) names.set(foldText(operator), operator);
  }
  return [...names.values()].slice(0, MOST_NAMES);
}

function AddThem({ names, side, onRecheck }: Props): ReactNode {
  const { t } = useTranslation();
  const add = useAction(
    () => call(api.POST('/api/v1/operators/bulk', { body: { names, onBehalfOf: side } })),
    onRecheck,
  );
  return (
    <>
      <div>{t('imports.operators.checkSpelling')}</div>
      <ProblemAlert error={add.error} />
      <Button variant="default" loading={add.isPending} onClick={() => add.mutate()}>
        {t('imports.operators.add', { count: names.length })}
      </Button>
    </>
  );
}

function AskAnAdmin({ onRecheck }: Props): ReactNode {
  const { t } = useTranslation();
  const { data } = useQuery({
    queryKey: ['admins'],
    queryFn: () => call(api.GET('/api/v1/setup/admins')),
  });
  return (
    <>
      {data && (
        <div className="user-text">
          {t(`imports.operators.${data.items.length > 0 ? 'ask' : 'noAdmin'}`)}
          {data.items.map(({ name, email }) => (
            <div key={email}>
              {name} ·{' '}
              <Anchor href={`mailto:${email}`} inherit underline="always">
                {email}
              </Anchor>
            </div>
          ))}
        </div>
      )}
      <Button variant="default" onClick={onRecheck}>
        {t('imports.operators.recheck')}
      </Button>
    </>
  );
}

export function UnknownOperators(props: Props): ReactNode {
  const { t } = useTranslation();
  const { role, administration } = useMe();
  const { names, side } = props;
  const known = useOperators(side);
  const mayAdd = role === 'admin' || side !== administration;
  return (
    <Note kind="warning">
      <Stack gap="xs" align="flex-start">
        <div className="user-text">
          <b>{t('imports.operators.unknown', { count: names.length, names: names.join(', ') })}</b>{' '}
          {known.length > 0 && t('imports.operators.known', { names: known.join(', ') })}
        </div>
        {mayAdd ? <AddThem {...props} /> : <AskAnAdmin {...props} />}
      </Stack>
    </Note>
  );
}
