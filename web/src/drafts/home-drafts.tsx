import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useIsStaff } from '../api/session';
import { DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { Note } from '../components/note';
import { Panel } from '../components/panel';
import { useDraftSummary } from './queries';

const SHOWN = 8;

export function ReturnedNote(): ReactNode {
  const { t } = useTranslation();
  const count = useDraftSummary().data?.returned;
  if (!count) return null;
  return (
    <Note kind="warning">
      <Anchor component={Link} to="/drafts?status=returned" inherit>
        {t('drafts.toCorrect', { count })}
      </Anchor>
    </Note>
  );
}

export function HomeDrafts(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const { submitted = 0, submissions = [] } = useDraftSummary().data ?? {};
  if (submitted === 0) return null;
  const title = t(isStaff ? 'drafts.forStaff.waiting' : 'drafts.forOperator.waiting', {
    count: submitted,
  });
  const all = (
    <Anchor component={Link} to="/drafts" size="sm">
      {t('drafts.showAll')}
    </Anchor>
  );
  return (
    <Panel title={title} actions={all} flush>
      <DataTable
        caption={title}
        rows={submissions.slice(0, SHOWN)}
        rowKey={({ submissionId }) => submissionId}
        columns={[
          {
            label: t('drafts.station'),
            cell: ({ submissionId, name, count }) => (
              <Anchor
                component={Link}
                to={`/drafts?submissionId=${submissionId}`}
                inherit
                className="user-text"
              >
                {count === 1 ? name : t('drafts.andOthers', { name, count: count - 1 })}
              </Anchor>
            ),
          },
          { label: t('drafts.operator'), cell: ({ operator }) => operator },
          {
            label: t('drafts.submittedOn'),
            cell: ({ submittedAt }) => <Day value={submittedAt} short />,
          },
        ]}
      />
    </Panel>
  );
}
