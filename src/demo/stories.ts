import { randomUUID } from 'node:crypto';
import type { Act } from '../domain/procedure/acts';
import type { Day } from '../domain/procedure/calendar';
import type { Country } from '../domain/procedure/parties';
import type { RequestState } from '../domain/procedure/state';
import type { Texts } from './texts';

/** An act, made up from the request as it stands, the actor's own words and the day. */
export interface Move {
  by: 'requester' | 'affected';
  act(state: RequestState, texts: Texts, today: Day): Act;
}

/** A request lodged `age` days ago, and the moves made so many days after its lodging. */
export interface Story {
  age: number;
  moves: Record<number, Move>;
}

const requester = (act: Move['act']): Move => ({ by: 'requester', act });
const affected = (act: Move['act']): Move => ({ by: 'affected', act });

const agree = affected(() => ({ name: 'respond', outcome: 'agreed', text: null }));
const setConditions = affected((_, texts) => ({
  name: 'respond',
  outcome: 'agreed-with-conditions',
  text: texts.conditions,
}));
const refuse = affected((_, texts) => ({
  name: 'respond',
  outcome: 'refused',
  text: texts.refusal,
}));
const ask = affected((_, texts) => ({
  name: 'ask-question',
  questionId: randomUUID(),
  text: texts.question,
}));
const answer = requester(({ questions }, texts) => ({
  name: 'answer-question',
  questionId: questions.at(-1)!.id,
  text: texts.answer,
}));
const propose = affected((_, texts) => ({
  name: 'propose-extension',
  extensionId: randomUUID(),
  reason: texts.extension,
  to: { days: 15 },
}));
const consent = requester(({ extensions }) => ({
  name: 'accept-extension',
  extensionId: extensions.at(-1)!.id,
}));
const remind = requester(() => ({ name: 'send-reminder', automatic: false }));
const withdraw = requester((_, texts) => ({ name: 'withdraw', reason: texts.withdrawal }));
const goOnAir = requester((_, __, today) => ({ name: 'record-service-entry', date: today }));
const switchOff = requester((_, __, today) => ({ name: 'record-service-end', date: today }));
const comment = affected((_, texts) => ({ name: 'comment', text: texts.comment }));

/** A mail about this one waits in the tray. */
export const WRITTEN_ABOUT: Story = { age: 55, moves: { 25: propose, 27: consent, 46: remind } };

/** Played once for each side. Between them they end in every status. */
export const STORIES: Story[] = [
  { age: 170, moves: { 12: agree, 80: goOnAir, 160: switchOff } },
  { age: 150, moves: { 33: remind, 76: goOnAir } },
  { age: 135, moves: { 9: ask, 14: answer, 27: setConditions } },
  { age: 120, moves: { 21: refuse } },
  { age: 104, moves: { 32: remind, 41: agree } },
  { age: 95, moves: { 6: ask, 9: answer, 24: propose, 26: consent, 47: remind } },
  { age: 80, moves: { 18: withdraw } },
  { age: 66, moves: { 8: agree } },
  { age: 59, moves: { 31: remind, 40: comment } },
  WRITTEN_ABOUT,
  { age: 36, moves: {} },
  { age: 27, moves: { 24: propose } },
  { age: 25, moves: {} },
  { age: 12, moves: { 7: ask } },
  { age: 2, moves: {} },
];

/** Requests lodged together. Its sites, in order, are shared out among its `stages`. */
export interface BatchStory {
  side: Country;
  name: string;
  age: number;
  stages: { sites: number; moves: Story['moves']; handler?: 'officer' | 'admin' }[];
}

export const BATCH_STORIES: BatchStory[] = [
  {
    side: 'FR',
    name: 'Pays basque et Béarn',
    age: 44,
    stages: [
      { sites: 12, moves: { 6: agree, 39: goOnAir }, handler: 'officer' },
      { sites: 15, moves: { 6: agree }, handler: 'officer' },
      { sites: 9, moves: { 33: remind }, handler: 'officer' },
      { sites: 6, moves: { 9: ask, 13: answer, 20: setConditions }, handler: 'admin' },
      { sites: 9, moves: { 9: ask, 13: answer, 24: propose, 26: consent }, handler: 'admin' },
      { sites: 6, moves: { 24: propose, 26: consent, 41: ask }, handler: 'admin' },
      { sites: 3, moves: { 20: refuse }, handler: 'admin' },
    ],
  },
  { side: 'ES', name: 'Gipuzkoa y Bortziriak', age: 4, stages: [{ sites: 12, moves: {} }] },
];
