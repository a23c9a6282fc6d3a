import { useElementSize } from '@mantine/hooks';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { writeNumber } from '../i18n/numbers';
import { type Axis, frameOf, peakOf, worthShowing } from './chart-frame';
import { writeField } from './margin';
import classes from './screening.module.css';

type Profile = Schemas['ProfileDto'];

const HEIGHT = 170;
const INSET = { left: 30, right: 12, top: 20, bottom: 20 };

function scale({ from, to }: Axis, start: number, end: number): (value: number) => number {
  return (value) => start + ((value - from) / (to - from)) * (end - start);
}

function Plot({ profile, width }: { profile: Profile; width: number }): ReactNode {
  const { t } = useTranslation();
  const id = useId();
  const { km, field } = frameOf(profile);
  const { left, top } = INSET;
  const [right, bottom] = [width - INSET.right, HEIGHT - INSET.bottom];
  const [x, y] = [scale(km, left, right), scale(field, bottom, top)];
  const limitY = y(profile.limitDbuvm);
  const peak = peakOf(profile);
  const curve = profile.points
    .map((point) => `${x(point.km).toFixed(1)},${y(point.fieldDbuvm).toFixed(1)}`)
    .join(' ');
  const label = t('screening.chart.summary', {
    field: writeField(peak.fieldDbuvm),
    km: writeNumber(peak.km, '', 1),
    limit: profile.limitDbuvm,
  });
  return (
    <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={label}>
      <clipPath id={`${id}plot`}>
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </clipPath>
      <clipPath id={`${id}over`}>
        <rect x={left} y={top} width={right - left} height={limitY - top} />
      </clipPath>
      <text x={0} y={10}>
        dB(µV/m)
      </text>
      {field.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={left} x2={right} className={classes.grid} />
          <text x={left - 5} dy="0.32em" textAnchor="end">
            {writeNumber(tick)}
          </text>
        </g>
      ))}
      <line x1={left} x2={right} y1={bottom} y2={bottom} className={classes.baseline} />
      {km.ticks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} ${bottom})`}>
          <line y2={4} className={classes.baseline} />
          <text y={16} textAnchor="middle">
            {writeNumber(tick, '', 1)}
          </text>
        </g>
      ))}
      <polygon
        points={`${x(0)},${HEIGHT} ${curve} ${x(profile.points.at(-1)!.km)},${HEIGHT}`}
        clipPath={`url(#${id}over)`}
        className={classes.excess}
      />
      <polyline points={curve} clipPath={`url(#${id}plot)`} className={classes.curve} />
      <line x1={left} x2={right} y1={limitY} y2={limitY} className={classes.limit} />
      <circle cx={x(peak.km)} cy={y(peak.fieldDbuvm)} r={3} className={classes.peak} />
      <line x1={right - 18} x2={right} y1={6} y2={6} className={classes.limit} />
      <text x={right - 23} y={10} textAnchor="end">
        {t('screening.chart.limit', { limit: profile.limitDbuvm })}
      </text>
    </svg>
  );
}

function FieldChart({ profile }: { profile: Profile }): ReactNode {
  const { t } = useTranslation();
  const { ref, width } = useElementSize();
  const { line, part } = profile;
  return (
    <figure className={classes.chart}>
      <figcaption className={classes.heading}>{t(`screening.chart.${line}.${part}`)}</figcaption>
      <div ref={ref} style={{ height: HEIGHT }}>
        {width > 0 && <Plot profile={profile} width={width} />}
      </div>
      <p>{t(`screening.chart.along.${line === 'border' ? part : line}`)}</p>
    </figure>
  );
}

/** The field along the border and the 6 km line, against their limits. */
export function FieldCharts({ profiles }: { profiles: Profile[] }): ReactNode {
  if (profiles.length === 0) return null;
  return (
    <div className={classes.charts}>
      {worthShowing(profiles).map((profile) => (
        <FieldChart key={`${profile.line} ${profile.part}`} profile={profile} />
      ))}
    </div>
  );
}
