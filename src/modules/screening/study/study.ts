import type { Station } from '../../../domain/stations/station';
import { cutOf } from '../../../domain/propagation/antenna/cut';
import { rounded } from '../verdict/criteria';
import { DEGREE } from '../../../domain/propagation/angles';
import { type Profile, profilesOf } from './profiles';
import { type Curves, steps } from '../../../domain/propagation/curves';
import { remediesFor, type Remedy } from './remedies';
import { screen } from '../verdict/screen';
import type { Screening } from '../screening';
import { Site } from '../search/site';

/** A screening with what a person needs to act on it. It takes too long for every row of a file. */
export interface Study extends Screening {
  remedies: Remedy[];
  profiles: Profile[];
  /** The loss of the horizontal pattern in dB, at each whole degree clockwise from north. */
  patternLossDb: number[];
}

function patternLossDb({ horizontalPattern, azimuthDeg }: Station): number[] {
  const cut = cutOf(horizontalPattern);
  const axis = Math.round(azimuthDeg ?? 0);
  return steps(0, 359, 1).map((bearing) =>
    rounded(-20 * Math.log10(cut.at((bearing - axis) * DEGREE)), 1),
  );
}

/** The profiles and the pattern are for drawing, and take some 100 kB: they come only if asked. */
export function study(station: Station, curves: Curves, withProfiles: boolean): Study {
  const screening = screen(station, curves);
  const site = new Site(station, curves);
  return {
    ...screening,
    remedies: remediesFor(station, site, screening),
    profiles: withProfiles ? profilesOf(station, site, screening.criteria) : [],
    patternLossDb: withProfiles ? patternLossDb(station) : [],
  };
}
