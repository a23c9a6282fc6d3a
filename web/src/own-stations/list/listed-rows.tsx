import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { KEPT_IN_A_LIST } from '../../../../src/domain/stations/listed-station';
import { characteristicText } from '../../i18n/characteristics';
import type { CorrectionProps, Row } from '../../imports/stations/corrections';
import { valuesText } from '../../imports/stations/field-texts';
import { RowDialog } from '../../imports/stations/row-dialog';
import { STATION_ROW } from '../../imports/stations/station-rows';
import { Issues, SiteIssues } from '../../imports/upload/issues';
import { RowsPanel } from '../../imports/upload/rows-panel';

function positionOf(row: Row): string {
  return valuesText(row, 'latitude', 'longitude');
}

/** The rows of an import's preview, with only the values that a list keeps. */
export function ListedRows(props: CorrectionProps): ReactNode {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<Row>();
  return (
    <>
      <RowsPanel
        title={t('imports.rows.title')}
        caption={t('imports.rows.table')}
        description={t('ownStations.load.rows')}
        rows={props.preview.rows}
        kind={STATION_ROW}
        columns={[
          {
            label: t('imports.rows.position'),
            cell: positionOf,
            summary: ([row]) => positionOf(row!),
          },
          { label: characteristicText('codeGroup'), cell: (row) => valuesText(row, 'codeGroup') },
          {
            label: t('imports.rows.checks'),
            width: '30%',
            cell: (row) => <Issues {...row} />,
            summary: (rows) => <SiteIssues rows={rows} />,
          },
        ]}
        onCorrect={setEdited}
      />
      {edited && (
        <RowDialog
          {...props}
          row={edited}
          only={KEPT_IN_A_LIST}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}
