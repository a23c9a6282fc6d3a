import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Criterion, Screening } from '../../src/modules/screening/screening';
import { packagePath } from '../../src/platform/settings/package-root';
import type { Station } from '../../src/domain/stations/station';

export interface Case {
  station: Station;
  expected: Pick<Screening, 'rule' | 'coordinationRequired'> & {
    criteria: Pick<Criterion, 'where' | 'limitDbuvm' | 'fieldDbuvm' | 'distanceKm' | 'seaKm'>[];
  };
}

function read(name: string): string {
  return readFileSync(packagePath('test', 'fixtures', 'screening', name), 'utf8');
}

export function readVectors(name: string): Record<string, string>[] {
  return parse(read(name), { columns: true });
}

export function readCases(): Case[] {
  return read('cases.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Case);
}
