import type { Station } from '../../stations/station';
import { DEGREE } from '../angles';
import { type Cut, cutOf } from './cut';
import { LOWEST_RATIO } from './shapes';
import { blendedRatio, builtInTiltRatio, electricalRatio, inTiltedFrame } from './tilted-ratio';

type Mounting = Pick<Station, 'horizontalPattern' | 'verticalPattern' | 'azimuthDeg' | 'tiltDeg'>;

/** A station's two pattern codes with its azimuth and tilt, combined as the HCM program does. */
export class Antenna {
  private readonly horizontal: Cut;
  private readonly vertical: Cut;
  private readonly azimuth: number;
  private readonly tilt: number;

  constructor(mounting: Mounting) {
    this.horizontal = cutOf(mounting.horizontalPattern);
    this.vertical = cutOf(mounting.verticalPattern);
    this.azimuth = (mounting.azimuthDeg ?? 0) * DEGREE;
    this.tilt = mounting.tiltDeg * DEGREE;
  }

  /**
   * The loss in dB against the main beam, with angles in radians. With spreads, a loss that no
   * direction within them goes under.
   */
  lossDb(bearing: number, elevation: number, bearingSpread = 0, elevationSpread = 0): number {
    const { horizontal, vertical, tilt } = this;
    const directions = {
      across: bearing - this.azimuth,
      acrossSpread: bearingSpread,
      up: elevation,
      upSpread: elevationSpread,
    };
    const { family } = vertical.pattern;
    const tiltedRatio = family === 'P' ? builtInTiltRatio : blendedRatio;
    const ratio =
      family === 'TA'
        ? electricalRatio(horizontal, vertical, tilt, directions)
        : tiltedRatio(horizontal, vertical, inTiltedFrame(directions, tilt));
    return -20 * Math.log10(Math.min(1, Math.max(LOWEST_RATIO, ratio)));
  }
}
