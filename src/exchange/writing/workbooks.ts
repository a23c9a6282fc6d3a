import { ODS_TYPE, writeOds } from './ods/write-ods';
import { writeXlsx, XLSX_TYPE } from './xlsx/write-xlsx';

export const WORKBOOK_FORMATS = ['xlsx', 'ods'] as const;
export type WorkbookFormat = (typeof WORKBOOK_FORMATS)[number];

/** The media type and the writer of each. */
export const WORKBOOKS: Record<WorkbookFormat, { type: string; write: typeof writeXlsx }> = {
  xlsx: { type: XLSX_TYPE, write: writeXlsx },
  ods: { type: ODS_TYPE, write: writeOds },
};
