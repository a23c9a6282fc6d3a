import { Anchor, Button, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call, type Schemas } from '../api/client';
import { useIsStaff } from '../api/session';
import { type Column, DataTable } from '../components/data-table';
import { Panel } from '../components/panel';
import { load } from '../features/definition';
import { registerAddress } from '../register/filters';
import { LetterFiles } from '../requests/acts/letter-files';
import { requestAddress } from '../requests/parts/request';
import classes from './home.module.css';

type Letter = Schemas['LetterToPostDto'];

const BulkDialog = load(() => import('../register/bulk/bulk-dialog'), 'BulkDialog');

/** An operator has none. */
export function useLettersToPost(): UseQueryResult<Letter[]> {
  const isStaff = useIsStaff();
  return useQuery({
    queryKey: ['letters', 'to-post'],
    queryFn: async () => (isStaff ? (await call(api.GET('/api/v1/letters'))).items : []),
  });
}

/** Each letter that has yet to leave, to print and then to record as dispatched for all its requests. */
export function LettersToPost({ letters }: { letters: Letter[] }): ReactNode {
  const { t } = useTranslation();
  const [posted, setPosted] = useState<Letter>();
  const nameOf = ({ type, day }: Letter): string =>
    t('letters.of', { name: t(`history.types.${type}`), day });
  const columns: Column<Letter>[] = [
    { label: t('letters.letter'), width: '34%', cell: (letter) => <b>{nameOf(letter)}</b> },
    {
      label: t('letters.requests'),
      cell: ({ requests: [reference, ...others] }) =>
        others.length > 0 ? (
          t('register.count', { count: others.length + 1 })
        ) : (
          <Anchor component={Link} to={requestAddress({ reference: reference! })} inherit>
            {reference}
          </Anchor>
        ),
    },
    {
      label: t('letters.print'),
      header: null,
      cell: (letter) => <LetterFiles under="/api/v1/letters" letter={letter} />,
    },
    {
      label: t('home.action'),
      header: null,
      align: 'right',
      cell: (letter) => (
        <Button
          variant="default"
          size="xs"
          className="no-print"
          aria-label={`${t('acts.dispatch.name')}: ${nameOf(letter)}`}
          onClick={() => setPosted(letter)}
        >
          {t('acts.dispatch.name')}
        </Button>
      ),
    },
  ];
  const inRegister = (
    <Anchor component={Link} to={registerAddress({ awaiting: 'dispatch' })} size="sm">
      {t('home.inRegister')}
    </Anchor>
  );
  return (
    <>
      {letters.length > 0 && (
        <div className={classes.alarm}>
          <Panel
            title={t('letters.title')}
            description={t('letters.text')}
            actions={inRegister}
            flush
          >
            <DataTable
              caption={t('letters.title')}
              columns={columns}
              rows={letters}
              rowKey={({ type, day }) => type + day}
            />
          </Panel>
        </div>
      )}
      <Suspense>
        {posted && (
          <BulkDialog
            act="dispatch"
            scope={posted.requests}
            letter={posted}
            onClose={() => setPosted(undefined)}
          >
            <Text fw={650}>{nameOf(posted)}</Text>
            <LetterFiles under="/api/v1/letters" letter={posted} />
          </BulkDialog>
        )}
      </Suspense>
    </>
  );
}
