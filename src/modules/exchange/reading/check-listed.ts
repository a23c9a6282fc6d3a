import type { Country } from '../../../domain/procedure/parties';
import { STATION_FIELDS, type StationField } from '../../../domain/stations/characteristics';
import {
  KEPT_IN_A_LIST,
  type ListedStation,
  NEEDED_IN_A_LIST,
} from '../../../domain/stations/listed-station';
import { OMNIDIRECTIONAL } from '../../../domain/stations/pattern';
import type { FieldIssue } from '../../../platform/problems/problem';
import { validate } from '../../../platform/validation/validate';
import { ListedStationDto } from '../../stations/listed-station.dto';
import { type Coverage, wordCoverage } from './headers/coverage';
import type { Note, ReadStation } from './reading';

// A list of existing stations is read as a file to lodge is, but far less is asked of it.

const ONLY_FOR_LODGING = ['form-no-code-group', 'form-not-a-request'];

function isIgnored(field: unknown): boolean {
  const name = field as StationField;
  return STATION_FIELDS.includes(name) && !KEPT_IN_A_LIST.includes(name);
}

export function mattersInAList({ field, code }: FieldIssue): boolean {
  return !isIgnored(field) && field !== 'reference' && !ONLY_FOR_LODGING.includes(code);
}

/** The values that a list keeps. A row that names no country is taken to be in that of the list. */
export function listedValues(read: ReadStation, country: Country): ReadStation {
  const kept = Object.entries(read).filter(([field]) => !isIgnored(field));
  const omnidirectional = read.horizontalPattern === OMNIDIRECTIONAL && { azimuthDeg: null };
  return { country, ...omnidirectional, ...Object.fromEntries(kept) };
}

export function checkListed(read: ReadStation): { station?: ListedStation; errors: FieldIssue[] } {
  const { value, errors } = validate(ListedStationDto, read);
  if (errors.length > 0) return { errors };
  const { azimuthDeg } = read as ListedStation;
  const name = value.name.trim().normalize('NFC');
  return { station: { ...value, name, azimuthDeg: azimuthDeg && azimuthDeg % 360 }, errors };
}

/** What is said of a file as a whole, less what concerns a value that a list does without. */
export function notesOfAList(notes: Note[]): Note[] {
  return notes.flatMap((note) => {
    if (note.code !== 'columns-missing') return isIgnored(note.params?.field) ? [] : note;
    const { recognised, missing } = note.params as Coverage;
    const needed = NEEDED_IN_A_LIST.filter((field) => missing.split(', ').includes(field));
    const params = { recognised, missing: needed.join(', ') };
    return needed.length > 0 ? { ...note, message: wordCoverage(params), params } : [];
  });
}
