import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { useMap, useMapFit } from '../map/map-context';
import { MapLegend } from '../map/map-legend';
import type { Position } from '../map/projection';
import { CLOSE_DB, type Grade, gradeOf, GRADES, writeMargin } from './margin';
import classes from './screening.module.css';

type Study = Schemas['StudyDto'];

/** The pattern is drawn in decibels: the main beam this long, and nothing at 30 dB down. */
const BEAM_PX = 56;
const PATTERN_DEPTH_DB = 30;

function Pattern({ station, lossDb }: { station: Position; lossDb: number[] }): ReactNode {
  const { x, y } = useMap().project(station);
  const points = lossDb.map((loss, degree) => {
    const length = BEAM_PX * Math.max(0, 1 - loss / PATTERN_DEPTH_DB);
    const bearing = (degree * Math.PI) / 180;
    return `${x + length * Math.sin(bearing)},${y - length * Math.cos(bearing)}`;
  });
  return <polygon points={points.join(' ')} className={classes.pattern} />;
}

/** Each piece takes the worse grade of its two ends. Width repeats what colour says. */
function GradedLine({ profile }: { profile: Schemas['ProfileDto'] }): ReactNode {
  const { project } = useMap();
  const { points, limitDbuvm, line } = profile;
  const paths: Record<Grade, string> = { exceeded: '', close: '', clear: '' };
  let previous: Grade | undefined;
  points.slice(1).forEach((end, index) => {
    const start = points[index]!;
    const grade = gradeOf(limitDbuvm - Math.max(start.fieldDbuvm, end.fieldDbuvm));
    const [from, to] = [project(start), project(end)];
    if (grade !== previous) paths[grade] += `M${from.x.toFixed(1)} ${from.y.toFixed(1)}`;
    paths[grade] += `L${to.x.toFixed(1)} ${to.y.toFixed(1)}`;
    previous = grade;
  });
  return GRADES.toReversed().map((grade) => (
    <path
      key={grade}
      d={paths[grade]}
      className={classes.line}
      data-grade={grade}
      data-line={line}
    />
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
  const { project } = useMap();
  useMapFit(criteria);
  const mast = project(station);
  return criteria.map((criterion, index) => {
    const { x, y } = project(criterion);
    // The number stands further along the path, so that it never hides a station near the line.
    const angle = Math.atan2(y - mast.y, x - mast.x);
    return (
      <g key={criterion.where} className={classes.worst}>
        <title>{`${t(`screening.places.${criterion.where}`)}, ${writeMargin(criterion.marginDb)}`}</title>
        <line x1={mast.x} y1={mast.y} x2={x} y2={y} />
        <circle cx={x} cy={y} r={3} />
        <g transform={`translate(${x + 14 * Math.cos(angle)} ${y + 14 * Math.sin(angle)})`}>
          <circle r={9} />
          <text dy="0.35em">{index + 1}</text>
        </g>
      </g>
    );
  });
}

function Legend({ hasSixKm }: { hasSixKm: boolean }): ReactNode {
  const { t } = useTranslation();
  const entries = GRADES.map((grade) => ({
    grade: grade as string,
    line: 'border',
    label: t(`screening.grades.${grade}`, { db: CLOSE_DB }),
  }));
  if (hasSixKm) entries.push({ grade: 'any', line: '6km', label: t('screening.sixKmLine') });
  return (
    <MapLegend>
      {entries.map(({ grade, line, label }) => (
        <li key={grade}>
          <svg width={18} height={6} aria-hidden>
            <path d="M0 3H18" className={classes.line} data-grade={grade} data-line={line} />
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
