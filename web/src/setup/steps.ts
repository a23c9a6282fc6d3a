import type { Schemas } from '../api/client';

export type Setup = Schemas['SetupDto'];

export const STEPS = ['colleagues', 'operators', 'mailbox', 'mail', 'neighbour'] as const;
export type Step = (typeof STEPS)[number];

export type State = 'toDo' | 'invited' | 'done';

const OF_PEOPLE: Record<Setup['neighbour'], State> = {
  none: 'toDo',
  invited: 'invited',
  present: 'done',
  'by-correspondence': 'done',
};

export function stateOf(setup: Setup, step: Step): State {
  if (step === 'colleagues' || step === 'neighbour') return OF_PEOPLE[setup[step]];
  return setup[step] ? 'done' : 'toDo';
}

export function countDone(setup: Setup): number {
  return STEPS.filter((step) => stateOf(setup, step) === 'done').length;
}

export function isComplete(setup: Setup): boolean {
  return countDone(setup) === STEPS.length;
}
