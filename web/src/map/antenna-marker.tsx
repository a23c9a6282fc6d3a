import type { ReactNode } from 'react';
import { MapMarker } from './layers';
import type { Position } from './map-context';
import classes from './map.module.css';

/** Inside an `svg`: a wedge along an azimuth, or a ring for an antenna that radiates all round. */
export function Beam({
  azimuthDeg,
  length,
}: {
  azimuthDeg: number | null;
  length: number;
}): ReactNode {
  if (azimuthDeg === null) return <circle r={length / 2} className={classes.beam} />;
  return (
    <path
      d="M0 0L-0.34 -0.94A1 1 0 0 1 0.34 -0.94Z"
      transform={`rotate(${azimuthDeg}) scale(${length})`}
      className={classes.beam}
    />
  );
}

export function AntennaMarker({
  station,
  label,
}: {
  station: Position & { azimuthDeg?: number | null };
  /** Written beside the marker. */
  label?: string;
}): ReactNode {
  const { azimuthDeg = null } = station;
  const pointsSouth = azimuthDeg !== null && azimuthDeg > 100 && azimuthDeg < 260;
  return (
    <MapMarker at={station}>
      <svg>
        <Beam azimuthDeg={azimuthDeg} length={22} />
        <circle r={4} className={classes.mast} />
        <text y={pointsSouth ? -11 : 23} className={classes.name}>
          {label}
        </text>
      </svg>
    </MapMarker>
  );
}
