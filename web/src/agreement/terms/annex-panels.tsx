import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { COUNTRIES } from '../../../../src/domain/procedure/parties';
import { MODES } from '../../../../src/domain/stations/bands';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/panel';
import type { Agreement } from '../use-agreement';

export function LimitsPanel({ limits }: Pick<Agreement, 'limits'>): ReactNode {
  const { t } = useTranslation();
  const title = t('agreement.limits.title');
  return (
    <Panel title={title} description={t('agreement.limits.help')} flush>
      <DataTable
        caption={title}
        rows={limits}
        rowKey={({ rule, where }) => rule + where}
        columns={[
          {
            label: t('agreement.limits.rule'),
            cell: ({ rule }) => t(`agreement.limits.rules.${rule}`),
          },
          {
            label: t('agreement.limits.where'),
            cell: ({ where }) => t(`agreement.limits.places.${where}`),
          },
          {
            label: t('agreement.limits.limit'),
            align: 'right',
            cell: ({ limitDbuvm }) => <b>{limitDbuvm}</b>,
          },
        ]}
      />
    </Panel>
  );
}

export function CodeGroupsPanel({ agreement }: { agreement: Agreement }): ReactNode {
  const { t } = useTranslation();
  const title = t('agreement.codeGroups.title');
  return (
    <Panel title={title} description={t('agreement.codeGroups.help')} flush>
      <DataTable
        caption={title}
        rows={MODES}
        rowKey={(mode) => mode}
        columns={[
          { label: t('agreement.codeGroups.mode'), cell: (mode) => mode },
          {
            label: t('agreement.codeGroups.bands'),
            cell: (mode) =>
              agreement.bands
                .filter((band) => band.mode === mode)
                .map(({ fromMhz, toMhz }) => <div key={fromMhz}>{`${fromMhz}–${toMhz}`}</div>),
          },
          ...COUNTRIES.map((country) => ({
            label: t(`country.${country}`),
            cell: (mode: string) =>
              agreement.codeGroups
                .filter((groups) => groups.mode === mode && groups.country === country)
                .map(({ from, to }) => `${from}–${to}`),
          })),
        ]}
      />
    </Panel>
  );
}
