import type { ListedStation } from '../../../domain/stations/listed-station';
import { overlapOf } from '../../../domain/stations/overlap';
import { siteIdOf, siteNameOf } from '../../../domain/stations/site';
import type { Station } from '../../../domain/stations/station';
import { rounded } from '../../screening/verdict/criteria';
import { MOST_IN_A_SITE } from '../list/own-stations.dto';
import type { ConcernedSiteDto, ConcernedStationDto } from './concerned.dto';
import type { Candidate } from './concerned.repository';
import { distanceKm } from './count-concerned';

/** The concerned stations of one site. Its field is read at the first, all being within metres. */
export interface FoundSite {
  id: string;
  at: ListedStation;
  members: Candidate[];
}

export function intoSites(candidates: Candidate[]): FoundSite[] {
  const sites = new Map<string, FoundSite>();
  for (const candidate of candidates) {
    const id = siteIdOf(candidate.station, candidate.operator);
    if (!sites.has(id)) sites.set(id, { id, at: candidate.station, members: [] });
    sites.get(id)!.members.push(candidate);
  }
  return [...sites.values()];
}

export function hasSameCodeGroup(
  newcomer: Station,
  { station, codeGroups }: Candidate,
): boolean | null {
  // FDD and TDD number their groups alike, but have no code in common.
  if (overlapOf(newcomer.frequencyMhz, station.frequencyMhz) === 'uplink') return false;
  return codeGroups.every((group) => group === null)
    ? null
    : codeGroups.includes(newcomer.codeGroup);
}

function stationView(newcomer: Station, candidate: Candidate): ConcernedStationDto {
  const { station, reference, listed } = candidate;
  const { name, country, latitude, longitude, frequencyMhz, azimuthDeg, codeGroup } = station;
  return {
    station: { name, country, latitude, longitude, frequencyMhz, azimuthDeg, codeGroup },
    reference,
    listed,
    overlap: overlapOf(newcomer.frequencyMhz, frequencyMhz)!,
    sameCodeGroup: hasSameCodeGroup(newcomer, candidate),
  };
}

export function siteView(
  newcomer: Station,
  { id, at, members, fieldDbuvm, seaShare }: FoundSite & { fieldDbuvm: number; seaShare: number },
): ConcernedSiteDto {
  const km = distanceKm(newcomer, at);
  return {
    id,
    name: siteNameOf(members.map(({ station }) => station.name)),
    operator: members[0]!.operator,
    latitude: at.latitude,
    longitude: at.longitude,
    distanceKm: rounded(km, 3),
    seaKm: rounded(km * seaShare, 3),
    fieldDbuvm,
    total: members.length,
    stations: members
      .map((member) => stationView(newcomer, member))
      .sort((a, b) => Number(b.sameCodeGroup) - Number(a.sameCodeGroup))
      .slice(0, MOST_IN_A_SITE),
  };
}
