export const LIMIT_RULES = ['fdd-preferential', 'tdd-preferential', 'non-preferential'] as const;
export type LimitRule = (typeof LIMIT_RULES)[number];

export const LIMIT_PLACES = ['border', '6km', 'border-and-beyond'] as const;
export type LimitPlace = (typeof LIMIT_PLACES)[number];

export interface FieldLimit {
  where: LimitPlace;
  /** dB(µV/m) per 5 MHz, at `LIMIT_HEIGHT_M` above the ground. */
  limitDbuvm: number;
}

export const LIMIT_HEIGHT_M = 3;

/** Annex 1, paragraphs 1 to 3. That 36 is stricter than 37 is what was signed. */
export const FIELD_LIMITS: Record<LimitRule, readonly FieldLimit[]> = {
  'fdd-preferential': [
    { where: 'border', limitDbuvm: 65 },
    { where: '6km', limitDbuvm: 37 },
  ],
  'tdd-preferential': [{ where: 'border-and-beyond', limitDbuvm: 36 }],
  'non-preferential': [{ where: 'border-and-beyond', limitDbuvm: 37 }],
};
