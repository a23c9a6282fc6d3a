export const COLOUR = {
  ink: '#1A1F26',
  muted: '#566170',
  navy: '#1B3A5C',
  rule: '#C9D0D9',
  wash: '#F1F4F8',
} as const;

/** A box's border and text, and its background. Its words always say what its colour does. */
export const TONES = {
  positive: { line: '#1E6B45', fill: '#EDF7F1' },
  negative: { line: '#A12622', fill: '#FCEFEE' },
  warning: { line: '#845400', fill: '#FFF6E0' },
  neutral: { line: COLOUR.navy, fill: COLOUR.wash },
} as const;
export type Tone = keyof typeof TONES;

export interface TextStyle {
  /** A font of the package dejavu-fonts-ttf, less its `DejaVu` prefix. */
  font: string;
  size: number;
  colour: string;
}

export const TEXT = {
  title: { font: 'SerifCondensed-Bold', size: 16, colour: COLOUR.navy },
  lead: { font: 'SerifCondensed-Bold', size: 12, colour: COLOUR.navy },
  prose: { font: 'SerifCondensed', size: 9.5, colour: COLOUR.ink },
  heading: { font: 'SansCondensed-Bold', size: 9.5, colour: COLOUR.navy },
  plain: { font: 'SansCondensed', size: 8.5, colour: COLOUR.ink },
  strong: { font: 'SansCondensed-Bold', size: 8.5, colour: COLOUR.ink },
  note: { font: 'SansCondensed', size: 7.5, colour: COLOUR.muted },
  dense: { font: 'SansCondensed', size: 7.5, colour: COLOUR.ink },
  code: { font: 'SansMono', size: 8, colour: COLOUR.ink },
} as const satisfies Record<string, TextStyle>;
