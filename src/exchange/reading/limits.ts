export const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 20 * MEGABYTE;
export const MAX_ROWS = 50_000;
export const MAX_COLUMNS = 256;
export const MAX_SHEETS = 256;

/** 50,000 rows of 30 columns unpack to about 80 MB as XLSX, and to over twice that as ODS. */
export const MAX_UNPACKED_BYTES = { xlsx: 150 * MEGABYTE, ods: 300 * MEGABYTE };

/** How many filled rows may stand above the header: a title, a letterhead, notes. */
export const MAX_ROWS_ABOVE_HEADER = 50;

/** Filled cells in all the sheets together: what bounds the memory that a file can take. */
export const MAX_CELLS = 3_000_000;

/** Twice what a CSV can hold. A workbook stores a text once, and may show it in every cell. */
export const MAX_CHARACTERS = 2 * MAX_FILE_BYTES;
