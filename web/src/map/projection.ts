export interface Position {
  latitude: number;
  longitude: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** What the map shows: the point of the plane at its centre, and the pixels to one unit of the plane. */
export interface View extends Point {
  scale: number;
}

const RADIANS = Math.PI / 180;
const KM_PER_DEGREE = 111.2;
const SCALES = { min: 15, max: 80_000 };
const FIT_MARGIN_PX = 36;
/** One station is shown with about 25 km around it, which nearly always takes in the border. */
const SMALLEST_SPAN = 0.3;

/** Keeps coordinates near zero, where the single precision of SVG is enough at any zoom. */
const ORIGIN_Y = 47;

/** Mercator, which keeps angles: an azimuth is drawn as it is. One unit is a degree of longitude. */
export function toPlane({ latitude, longitude }: Position): Point {
  return { x: longitude, y: ORIGIN_Y - Math.asinh(Math.tan(latitude * RADIANS)) / RADIANS };
}

export function toScreen(position: Position, view: View, { width, height }: Size): Point {
  const { x, y } = toPlane(position);
  return { x: (x - view.x) * view.scale + width / 2, y: (y - view.y) * view.scale + height / 2 };
}

export function pixelsPerKm({ y, scale }: View): number {
  return (scale * Math.cosh((ORIGIN_Y - y) * RADIANS)) / KM_PER_DEGREE;
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function viewOf(positions: readonly Position[], { width, height }: Size): View {
  const points = positions.map(toPlane);
  const extent = (axis: 'x' | 'y'): { middle: number; span: number } => {
    const values = points.map((point) => point[axis]);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return { middle: (min + max) / 2, span: Math.max(max - min, SMALLEST_SPAN) };
  };
  const [across, down] = [extent('x'), extent('y')];
  const scale = Math.min(
    (width - 2 * FIT_MARGIN_PX) / across.span,
    (height - 2 * FIT_MARGIN_PX) / down.span,
  );
  return { x: across.middle, y: down.middle, scale: clamp(scale, SCALES.min, SCALES.max) };
}

export function panned(view: View, pixels: Point): View {
  return {
    x: clamp(view.x + pixels.x / view.scale, -10, 10),
    y: clamp(view.y + pixels.y / view.scale, -15, 10),
    scale: view.scale,
  };
}

/** `fixed` is the point that stays where it is, in pixels from the centre. */
export function zoomed(view: View, factor: number, fixed: Point = { x: 0, y: 0 }): View {
  const scale = clamp(view.scale * factor, SCALES.min, SCALES.max);
  const shift = scale / view.scale - 1;
  return panned({ ...view, scale }, { x: fixed.x * shift, y: fixed.y * shift });
}
