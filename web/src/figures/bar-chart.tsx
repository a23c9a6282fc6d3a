import { useElementSize } from '@mantine/hooks';
import { type ReactNode, useId } from 'react';
import type { Tone } from '../components/tag';
import classes from './figures.module.css';

export interface Series<Row> {
  label: string;
  tone: Tone;
  /** Tells series apart without colour, and on paper. */
  hatch?: keyof typeof HATCHES;
  value: (row: Row) => number | null;
}

interface BarChartProps<Row> {
  label: string;
  rows: Row[];
  nameOf: (row: Row) => string;
  /** Stacked, the first at the bottom. */
  series: Series<Row>[];
  write: (value: number) => string;
  /** The top of the scale, where it does not depend on the data. */
  top?: number;
}

const HATCHES = {
  rising: 'M-1 7L7 -1',
  falling: 'M-1 -1L7 7',
  level: 'M0 3H6',
  upright: 'M3 0V6',
  dots: 'M2.3 3h1.4',
};
const HEIGHT = 220;
const MARGIN = { top: 20, right: 14, bottom: 26, left: 48 };
const TICKS = 4;
const LABEL_WIDTH = 72;
const MAX_BAR_WIDTH = 56;
const MIN_BAND_FOR_TOTALS = 32;

/** The smallest round whole step that reaches `highest` in `TICKS` steps. */
function stepFor(highest: number): number {
  const least = Math.max(1, highest / TICKS);
  const unit = 10 ** Math.floor(Math.log10(least));
  return unit * ([1, 2, 3, 5].find((factor) => unit * factor >= least) ?? 10);
}

/** A picture of the table under it, so a screen reader is given only its title. */
export function BarChart<Row>({
  label,
  rows,
  nameOf,
  series,
  write,
  top,
}: BarChartProps<Row>): ReactNode {
  const id = useId();
  const { ref, width } = useElementSize();
  const stacked = (row: Row, count: number): number =>
    series.slice(0, count).reduce((sum, { value }) => sum + (value(row) ?? 0), 0);
  const ceiling =
    top ?? TICKS * stepFor(Math.max(...rows.map((row) => stacked(row, series.length))));
  const y = (value: number): number =>
    MARGIN.top + (HEIGHT - MARGIN.top - MARGIN.bottom) * (1 - value / ceiling);
  const band = Math.max(1, width - MARGIN.left - MARGIN.right) / rows.length;
  const bar = Math.min(band * 0.72, MAX_BAR_WIDTH);
  const labelEvery = Math.ceil(
    Math.min(LABEL_WIDTH, 7.5 * Math.max(...rows.map((row) => nameOf(row).length))) / band,
  );
  const ticks = Array.from({ length: TICKS + 1 }, (_, index) => (ceiling * index) / TICKS);
  return (
    <div ref={ref}>
      <svg
        className={classes.chart}
        width="100%"
        height={HEIGHT}
        viewBox={`0 0 ${width || 1} ${HEIGHT}`}
        role="img"
        aria-label={label}
      >
        {series.map(({ tone, hatch }, index) => (
          <pattern
            key={index}
            id={`${id}${index}`}
            width={6}
            height={6}
            patternUnits="userSpaceOnUse"
          >
            <rect width={6} height={6} fill={`var(--mantine-color-${tone}-${hatch ? 5 : 6})`} />
            {hatch && (
              <path d={HATCHES[hatch]} stroke="white" strokeOpacity={0.65} strokeWidth={1.2} />
            )}
          </pattern>
        ))}
        {ticks.map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line x1={MARGIN.left} x2={width} className={classes.grid} />
            <text x={MARGIN.left - 8} dy={4} textAnchor="end">
              {write(tick)}
            </text>
          </g>
        ))}
        {rows.map((row, place) => (
          <g key={place} transform={`translate(${MARGIN.left + band * (place + 0.5)} 0)`}>
            {series.map(({ label: name, value }, index) => {
              const [from, to] = [y(stacked(row, index)), y(stacked(row, index + 1))];
              return (
                from > to && (
                  <rect
                    key={name}
                    x={-bar / 2}
                    y={to}
                    width={bar}
                    height={from - to}
                    fill={`url(#${id}${index})`}
                    stroke="white"
                    strokeWidth={0.5}
                  >
                    <title>{`${nameOf(row)} · ${name} · ${write(value(row) ?? 0)}`}</title>
                  </rect>
                )
              );
            })}
            {band >= MIN_BAND_FOR_TOTALS && series.some(({ value }) => value(row) !== null) && (
              <text y={y(stacked(row, series.length)) - 5} textAnchor="middle" fontWeight={600}>
                {write(stacked(row, series.length))}
              </text>
            )}
            {(rows.length - 1 - place) % labelEvery === 0 && (
              <text y={HEIGHT - 7} textAnchor="middle">
                {nameOf(row)}
              </text>
            )}
          </g>
        ))}
      </svg>
      {series.length > 1 && (
        <ul className={classes.legend}>
          {series.map(({ label: name }, index) => (
            <li key={name}>
              <svg width={14} height={14} aria-hidden>
                <rect width={14} height={14} rx={2} fill={`url(#${id}${index})`} />
              </svg>
              {name}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
