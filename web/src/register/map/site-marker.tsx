import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { writeNumber } from '../../i18n/numbers';
import { Beam } from '../../map/antenna-marker';
import { MapMarker } from '../../map/layers';
import type { Position } from '../../map/map-context';
import mapClasses from '../../map/map.module.css';
import classes from './sites.module.css';
import { type Site, type Standing, standingsOf } from './standings';

/** A ring that is shared out among the standings. */
function ringOf(standings: Standing[], total: number): string {
  let before = 0;
  const arcs = standings.map(({ tone, count }) => {
    before += count;
    return `var(--mantine-color-${tone}-7) 0 ${before / total}turn`;
  });
  return `conic-gradient(${arcs.join()})`;
}

/** One site or a cluster of them, as a button whose name says all that its drawing does. */
export function SiteMarker({
  at,
  sites,
  showsSectors,
  onClick,
}: {
  at: Position;
  sites: Site[];
  showsSectors: boolean;
  onClick: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const site = sites.length === 1 ? sites[0] : undefined;
  const standings = standingsOf(sites);
  const total = standings.reduce((sum, { count }) => sum + count, 0);
  const { icon: Sign, tone } = standings[0]!;
  const azimuths = showsSectors ? [...new Set(sites.flatMap((one) => one.azimuthsDeg))] : [];
  const written = azimuths.map((one) => (one === null ? t('map.omni') : writeNumber(one, '°')));
  const name = [
    site?.name ?? t('map.sites', { count: sites.length }),
    site?.operator,
    ...standings.map(({ label, count }) => t('map.standing', { name: t(label), number: count })),
    showsSectors && t('map.azimuths', { list: written.join(', ') }),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <>
      {showsSectors && (
        <MapMarker at={at} pane="shadowPane">
          <svg aria-hidden>
            {azimuths.map((azimuthDeg) => (
              <Beam key={azimuthDeg} azimuthDeg={azimuthDeg} length={44} />
            ))}
            <text y={34} className={mapClasses.name}>
              {site?.name}
            </text>
          </svg>
        </MapMarker>
      )}
      <MapMarker at={at}>
        <button
          type="button"
          className={site ? classes.site : `${classes.site} ${classes.cluster}`}
          style={{ background: ringOf(standings, total) }}
          aria-label={name}
          title={name}
          onClick={onClick}
          // A drag that began here would carry the button along, and end as a click on it.
          onMouseDownCapture={(event) => event.stopPropagation()}
        >
          <span>{writeNumber(total)}</span>
          <Sign size={18} stroke={2.2} color={`var(--mantine-color-${tone}-9)`} aria-hidden />
        </button>
      </MapMarker>
    </>
  );
}
