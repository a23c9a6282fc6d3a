/** Field 13Y, as Bidasoa writes it. The form has no letter for a tacit agreement. */
export const LETTER_OF_STATUS = {
  'awaiting-response': 'B',
  overdue: 'B',
  reminded: 'B',
  agreed: 'C',
  'deemed-positive': 'C',
  'agreed-with-conditions': 'D',
  refused: 'Z',
  withdrawn: 'W',
} as const;

/** The form's `C` would tell its reader that the station is coordinated, which these two are not. */
export const LETTER_OF_MARK = { HELD: 'B', ENDED: 'R' } as const;

/** An open request that replaces an earlier one. */
export const MODIFIED_REQUEST = 'M';

/** The only letters that are responses in an answer file. */
export const OUTCOME_OF_LETTER: Readonly<
  Record<string, 'agreed' | 'agreed-with-conditions' | 'refused' | undefined>
> = {
  C: 'agreed',
  D: 'agreed-with-conditions',
  E: 'agreed-with-conditions',
  F: 'agreed-with-conditions',
  G: 'agreed-with-conditions',
  H: 'agreed-with-conditions',
  Z: 'refused',
};
