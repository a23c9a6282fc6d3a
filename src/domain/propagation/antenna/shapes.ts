import type { Pattern } from '../../stations/pattern';
import { DEGREE } from '../angles';

/** The field, as a ratio to the main beam's, at an angle off the axis in [-π, π). */
export type Shape = (angle: number) => number;

/** No direction is more than 40 dB down. */
export const LOWEST_RATIO = 0.01;

/** An elliptical lobe that is 3 dB down at `halfWidthDeg` and has the ratio `rear` at the back. */
function ellipse(rear: number, halfWidthDeg: number): Shape {
  const p = (1 + rear) / 2;
  const r = (1 - rear) / 2;
  const width = halfWidthDeg * DEGREE;
  const b = (p * Math.sin(width)) ** 2 / 2 / (p * p - (Math.cos(width) / Math.SQRT2 - r) ** 2);
  return (angle) => {
    const c = Math.cos(angle);
    const root = Math.sqrt(Math.max(0, b * (b - rear) * c * c + b * rear));
    return (b * r * c + p * root) / ((b - p * p) * c * c + p * p);
  };
}

function singleLobe(halfWidthDeg: number): Shape {
  return (angle) =>
    Math.abs(angle) <= 1.5 * halfWidthDeg * DEGREE
      ? Math.cos((Math.PI / 2) * (1 - Math.cos((60 * angle) / halfWidthDeg)))
      : 0;
}

function kidney(rear: number): Shape {
  return (angle) => {
    const u = (1 - rear) * Math.cos(angle);
    return (u + Math.sqrt(u * u + 4 * rear)) / 2;
  };
}

function clover(lobes: number, notch: number): Shape {
  return (angle) => {
    const u = (1 - notch * notch) * Math.cos(lobes * angle);
    return Math.sqrt(Math.max(0, u + Math.sqrt(u * u + 4 * notch * notch)) / 2);
  };
}

function narrowBeam(halfWidthDeg: number): Shape {
  const exponent = -0.1505 / Math.log10(Math.cos(halfWidthDeg * DEGREE));
  return (angle) => Math.max(0, Math.cos(angle)) ** exponent;
}

/** The V and W families. W has one floor between its lobes and another outside them. */
function twoLobes({ family, n, variant, m }: Pattern): Shape {
  const lobe = ellipse(Math.max(0.00001, 0.05 * variant), 15 + 5 * Math.floor(n / 100));
  const apart = 2 * (n % 100) * DEGREE;
  const between = family === 'W' ? 0.35 + (m % 10) / 20 : 0;
  const outside = family === 'W' ? Math.floor(m / 10) / 20 : 0;
  return (angle) =>
    Math.max(lobe(angle), lobe(angle - apart), angle >= 0 && angle <= apart ? between : outside);
}

function bareShape(pattern: Pattern): Shape {
  const { family, n } = pattern;
  switch (family) {
    case 'ND':
      return () => 1;
    case 'EA':
      return ellipse(0, n);
    case 'EB':
      return ellipse(0.2, n);
    case 'EC':
      return ellipse(0.4, n);
    case 'DE': {
      const lobe = ellipse(0, n);
      return (angle) => Math.max(lobe(angle), lobe(angle + Math.PI));
    }
    case 'LA':
      return singleLobe(n);
    case 'KA':
      return kidney(n / 100);
    case 'CA':
      return clover(2, n / 100);
    case 'CB':
      return clover(3, n / 100);
    case 'CC':
      return clover(4, n / 100);
    case 'TA':
    case 'P':
      return narrowBeam(n / 10);
    case 'V':
    case 'W':
      return twoLobes(pattern);
  }
}

/** The shape that a pattern code of the HCM Agreement stands for. */
export function shapeOf(pattern: Pattern): Shape {
  const shape = bareShape(pattern);
  const floor = Math.max(LOWEST_RATIO, pattern.family === 'W' ? 0 : pattern.m / 100);
  return (angle) => Math.min(1, Math.max(floor, shape(angle)));
}
