import type { ReactNode } from 'react';
import type { Tone } from '../components/tag';
import { useMap } from './map-context';
import classes from './map.module.css';
import type { Position } from './projection';

/** A station on the map: a wedge along its azimuth, or a ring if it radiates all round. */
export function AntennaMarker({
  station,
  tone = 'blue',
  label,
  title,
  onClick,
}: {
  station: Position & { azimuthDeg?: number | null };
  tone?: Tone;
  /** Written beside the marker. */
  label?: string;
  /** Shown when the pointer rests on it. */
  title?: string;
  onClick?: () => void;
}): ReactNode {
  const { x, y } = useMap().project(station);
  const { azimuthDeg = null } = station;
  const pointsSouth = azimuthDeg !== null && azimuthDeg > 100 && azimuthDeg < 260;
  return (
    <g
      transform={`translate(${x} ${y})`}
      className={classes.marker}
      style={{ color: `var(--mantine-color-${tone}-7)`, cursor: onClick && 'pointer' }}
      onClick={onClick}
    >
      {title && <title>{title}</title>}
      {azimuthDeg === null ? (
        <circle r={10} />
      ) : (
        <path d="M0 0L-8 -20A21.5 21.5 0 0 1 8 -20Z" transform={`rotate(${azimuthDeg})`} />
      )}
      <circle r={4} className={classes.mast} />
      {label && <text y={pointsSouth ? -11 : 23}>{label}</text>}
    </g>
  );
}
