import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import i18next from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATION_FIELDS } from '../../../../src/domain/stations/characteristics';
import { guardFormula } from '../../../../src/modules/exchange/writing/table';
import { saveFile } from '../../api/download';
import { Note } from '../../components/note';
import { CLOSE_DB, gradeOf } from '../../screening/margin';
import { type Preview, type Row, valueOf } from './corrections';

const FIELDS = ['operator', 'reference', ...STATION_FIELDS];

/** For a spreadsheet in the user's language, under headers that an import reads back. */
function csvOf(rows: Row[]): string {
  const [separator, decimalMark] = i18next.language === 'en' ? [',', '.'] : [';', ','];
  const write = (cell: string | number | null | undefined): string =>
    typeof cell === 'number'
      ? String(cell).replace('.', decimalMark)
      : `"${guardFormula(cell ?? '').replaceAll('"', '""')}"`;
  const lines = rows.map((row) => [
    row.row,
    ...FIELDS.map((field) => valueOf(row, field)),
    Math.floor(row.screening!.marginDb * 10) / 10,
  ]);
  const table = [['row', ...FIELDS, 'marginDb'], ...lines];
  return `\ufeff${table.map((cells) => `${cells.map(write).join(separator)}\r\n`).join('')}`;
}

/** The file is made from the rows on show, since another screening might reach other rows in its time. */
export function DownloadLeftOut({ rows }: { rows: Row[] }): ReactNode {
  const { t } = useTranslation();
  if (rows.length === 0) return null;
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      onClick={() => saveFile(new Blob([csvOf(rows)]), `${t('imports.needed.filename')}.csv`)}
    >
      {t('imports.needed.download')}
    </Button>
  );
}

/** What keeping only the stations that need coordination does to a file. */
export function LeftOutNote({ preview: { leftOut, counts } }: { preview: Preview }): ReactNode {
  const { t } = useTranslation();
  if (!leftOut) return null;
  const close = leftOut.filter(({ screening }) => gradeOf(screening!.marginDb) === 'close').length;
  const inDoubt = counts.rows - counts.coordinationRequired;
  return (
    <Note kind={close > 0 ? 'warning' : 'info'}>
      {leftOut.length > 0
        ? t('imports.needed.leftOut', { count: leftOut.length })
        : t('imports.needed.noneLeftOut')}{' '}
      {close > 0 && t('imports.needed.close', { count: close, db: CLOSE_DB })}{' '}
      {inDoubt > 0 && t('imports.needed.inDoubt', { count: inDoubt })}
    </Note>
  );
}
