/** The header and every record of a T/R 25-08 file have this many characters. */
export const LINE_LENGTH = 219;

/** First and last position of a field, counted from 1 as the Recommendation does. */
export type Span = readonly [first: number, last: number];

export const HEADER = {
  fileNumber: [1, 2],
  description: [3, 82],
  contents: [83, 83],
  origin: [84, 86],
  email: [87, 126],
  phone: [127, 146],
  fax: [147, 166],
  contact: [167, 186],
  recordCount: [187, 192],
  date: [193, 200],
  destination: [201, 203],
  uniqueFileNumber: [204, 209],
  version: [210, 212],
} as const satisfies Record<string, Span>;

/** The comments give each field's code on the form. Dates are `DDMMYYYY`. */
export const RECORD = {
  frequency: [1, 11], // 1A
  frequencyUnit: [12, 12],
  category: [13, 13], // 1Z
  stationClass: [14, 15], // 6A
  service: [16, 17], // 6B
  use: [18, 19], // 6Z
  occupation: [20, 20], // 10Z
  serviceDate: [21, 28], // 2C
  name: [29, 48], // 4A
  country: [49, 51], // 4B
  longitude: [52, 59], // 4C, DDD[EW]MMSS
  latitude: [60, 66], // 4C, DD[NS]MMSS
  radius: [67, 71], // 4D, in which a mobile moves
  altitude: [72, 75], // 4Z
  emission: [76, 84], // 7A
  power: [85, 90], // 8B1
  powerReference: [91, 91], // 8B2
  azimuth: [92, 96], // 9A
  elevation: [97, 101], // 9B
  polarisation: [102, 103], // 9D
  receiveGain: [104, 107], // 9G
  antennaHeight: [108, 111], // 9Y
  horizontalPattern: [112, 118], // 9XH
  verticalPattern: [119, 125], // 9XV
  receiveFrequency: [126, 136], // 1Y
  receiveFrequencyUnit: [137, 137],
  remarks: [138, 187], // 13Z
  status: [188, 188], // 13Y
  requestDate: [189, 196], // 2W
  endDate: [197, 204], // 2Z
  reference: [205, 219], // 13X
} as const satisfies Record<string, Span>;

export type RecordField = keyof typeof RECORD;

/** What the header says that a file holds. */
export const CONTENTS = { requests: 'N', overallList: 'O', answers: 'A' } as const;

export const FREQUENCY_UNITS: Readonly<Record<string, string | undefined>> = {
  K: 'kHz',
  M: 'MHz',
  G: 'GHz',
};

export function widthOf([first, last]: Span): number {
  return last - first + 1;
}

/** Stands after a character for each further byte that it has, in a file that is padded in bytes. */
export const EXTRA_BYTE = '\u200b';

/** A field's text without its padding; empty where an editor has cut the line short. */
export function fieldOf(line: string, [first, last]: Span): string {
  return line
    .slice(first - 1, last)
    .replaceAll(EXTRA_BYTE, '')
    .trim();
}
