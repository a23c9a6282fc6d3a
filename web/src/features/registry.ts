import type { Feature } from './definition';

/** Every folder's `feature.ts`. They are in the first script, so they load their pages lazily. */
export const features: Feature[] = Object.values(
  import.meta.glob<Feature>('../*/feature.ts', { eager: true, import: 'default' }),
);

export function byOrder(a: { order?: number }, b: { order?: number }): number {
  return (a.order ?? 0) - (b.order ?? 0);
}
