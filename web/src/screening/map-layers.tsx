import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { MapLegend, MapLine, MapMarker } from '../map/layers';
import { type Position, toLatLng, useMap, useMapFit } from '../map/map-context';
import { CLOSE_DB, type Grade, gradeOf, GRADES, writeMargin } from './margin';
import classes from './screening.module.css';

type Study = Schemas['StudyDto'];

/** The pattern is drawn in decibels: the main beam this long, and nothing at 30 dB down. */
const BEAM_PX = 56;
const PATTERN_DEPTH_DB = 30;

function Pattern({ station, lossDb }: { station: Position; lossDb: number[] }): ReactNode {
  const points = lossDb.map((loss, degree) => {
    const length = BEAM_PX * Math.max(0, 1 - loss / PATTERN_DEPTH_DB);
    const bearing = (degree * Math.PI) / 180;
    return `${length * Math.sin(bearing)},${-length * Math.cos(bearing)}`;
  });
  return (
    <MapMarker at={station} pane="shadowPane">
      <svg>
        <polygon points={points.join(' ')} className={classes.pattern} />
      </svg>
    </MapMarker>
  );
}

function lineClass(line: string, grade?: Grade): string {
  return [classes.line, line === '6km' && classes.sixKm, grade && classes[grade]]
    .filter(Boolean)
    .join(' ');
}

/** Each piece takes the worse grade of its two ends. Width repeats what colour says. */
function GradedLine({ profile }: { profile: Schemas['ProfileDto'] }): ReactNode {
  const { points, limitDbuvm, line } = profile;
  const parts: Record<Grade, Position[][]> = { exceeded: [], close: [], clear: [] };
  let previous: Grade | undefined;
  points.slice(1).forEach((end, index) => {
    const start = points[index]!;
    const grade = gradeOf(limitDbuvm - Math.max(start.fieldDbuvm, end.fieldDbuvm));
    if (grade !== previous) parts[grade].push([start]);
    parts[grade].at(-1)!.push(end);
    previous = grade;
  });
  return GRADES.toReversed().map((grade) => (
    <MapLine key={grade} parts={parts[grade]} className={lineClass(line, grade)} />
  ));
}

function WorstPoints({
  station,
  criteria,
}: {
  station: Position;
  criteria: Study['criteria'];
}): ReactNode {
  const { t } = useTranslation();
  const { map } = useMap();
  useMapFit(criteria);
  return criteria.map((criterion, index) => {
    // The number stands further along the path, so that it never hides a station near the line.
    const { x, y } = map.project(toLatLng(criterion)).subtract(map.project(toLatLng(station)));
    const angle = Math.atan2(y, x);
    return (
      <MapMarker key={criterion.where} at={criterion}>
        <MapLine parts={[[station, criterion]]} className={classes.path} />
        <svg className={classes.worst}>
          <title>{`${t(`screening.places.${criterion.where}`)}, ${writeMargin(criterion.marginDb)}`}</title>
          <circle r={3} />
          <g transform={`translate(${14 * Math.cos(angle)} ${14 * Math.sin(angle)})`}>
            <circle r={9} />
            <text dy="0.35em">{index + 1}</text>
          </g>
        </svg>
      </MapMarker>
    );
  });
}

function Legend({ hasSixKm }: { hasSixKm: boolean }): ReactNode {
  const { t } = useTranslation();
  const entries = GRADES.map((grade) => ({
    className: lineClass('border', grade),
    label: t(`screening.grades.${grade}`, { db: CLOSE_DB }),
  }));
  if (hasSixKm) entries.push({ className: lineClass('6km'), label: t('screening.sixKmLine') });
  return (
    <MapLegend>
      {entries.map(({ className, label }) => (
        <li key={className}>
          <svg width={18} height={6} aria-hidden>
            <path d="M0 3H18" className={className} />
          </svg>
          {label}
        </li>
      ))}
    </MapLegend>
  );
}

/** The antenna's pattern, the lines coloured by margin, and the worst points. */
export function MapLayers({ station, study }: { station: Position; study: Study }): ReactNode {
  const { profiles, criteria, patternLossDb } = study;
  return (
    <>
      <Pattern station={station} lossDb={patternLossDb} />
      {profiles.map((profile) => (
        <GradedLine key={`${profile.line} ${profile.part}`} profile={profile} />
      ))}
      <WorstPoints station={station} criteria={criteria} />
      {profiles.length > 0 && <Legend hasSixKm={criteria.length > 1} />}
    </>
  );
}
