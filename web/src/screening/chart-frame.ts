import type { Schemas } from '../api/client';

type Profile = Schemas['ProfileDto'];

export interface Axis {
  from: number;
  to: number;
  ticks: number[];
}

/** The part of a line that is worth a look is where the field is within this of its peak. */
const DEPTH_DB = 25;

export function peakOf({ points }: Profile): Profile['points'][number] {
  return points.reduce((a, b) => (b.fieldDbuvm > a.fieldDbuvm ? b : a));
}

/** Of each line, the part with the highest field, and any other on which the limit is exceeded. */
export function worthShowing(profiles: Profile[]): Profile[] {
  return profiles.filter((profile) => {
    const peak = peakOf(profile).fieldDbuvm;
    const rivals = profiles.filter(({ line }) => line === profile.line);
    return peak > profile.limitDbuvm || rivals.every((rival) => peakOf(rival).fieldDbuvm <= peak);
  });
}

function axis(from: number, to: number): Axis {
  const rough = (to - from) / 5;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((multiple) => multiple * unit >= rough) ?? 10);
  const first = Math.ceil(from / step);
  const count = Math.floor(to / step) - first + 1;
  return { from, to, ticks: Array.from({ length: count }, (_, index) => (first + index) * step) };
}

/** Axes that take in the peak, the limit and every point above the limit. */
export function frameOf(profile: Profile): { km: Axis; field: Axis } {
  const { points, limitDbuvm } = profile;
  const peak = peakOf(profile).fieldDbuvm;
  const floor = Math.min(peak - DEPTH_DB, limitDbuvm - 10);
  const shown = points.filter(({ fieldDbuvm }) => fieldDbuvm >= floor);
  const [first, last] = [shown[0]!.km, shown.at(-1)!.km];
  const padding = Math.max(1, (last - first) / 10);
  return {
    km: axis(Math.max(0, first - padding), Math.min(points.at(-1)!.km, last + padding)),
    field: axis(floor - 5, Math.max(peak, limitDbuvm) + 6),
  };
}
