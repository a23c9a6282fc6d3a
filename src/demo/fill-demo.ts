import type { Caller } from '../modules/accounts/caller';
import { User } from '../modules/accounts/users/user.entity';
import { legalNow, setSandboxClock } from '../platform/database/clock';
import type { Transaction } from '../platform/database/sql';
import { Problem } from '../platform/problems/problem';
import { addDays, type Day, dayOf, middleOf } from '../domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../domain/procedure/parties';
import type { Dossier } from '../modules/requests/history/dossier';
import { lodgeRequests } from '../modules/requests/writing/lodge-requests';
import { performActs } from '../modules/requests/writing/perform-acts';
import { settleRequests } from '../modules/requests/writing/record-due';
import { submitDrafts } from '../modules/drafts/writing/submit-drafts';
import { addDemoAccounts, officerEmail, OPERATORS } from './accounts';
import { arrange } from './arrangement';
import { renewDemoTokens } from './demo-tokens';
import { demoStation } from './stations';
import { type Move, STORIES } from './stories';
import { TEXTS } from './texts';

type Officers = Record<Country, Caller>;

/** So that the two sides do not do everything on the same day. */
const HEAD_START: Record<Country, number> = { FR: 0, ES: 1 };

/**
 * Turns the clock of an empty sandbox back and plays the stories day by day through the ordinary
 * write path, up to today. A demo that was filled before is left as it is.
 */
export async function fillDemo(tx: Transaction): Promise<void> {
  await tx.query('SELECT FROM installation FOR UPDATE');
  if (await tx.manager.existsBy(User, { email: officerEmail('FR') })) return;
  if (await tx.manager.exists(User)) {
    const detail =
      'This sandbox has accounts of its own, which the demo would open to anyone. Give the demo a new --data-dir or an empty database.';
    throw new Problem(409, 'not-a-demo', detail);
  }
  const sides = { FR: await addDemoAccounts(tx, 'FR'), ES: await addDemoAccounts(tx, 'ES') };
  const officers = { FR: sides.FR.officer, ES: sides.ES.officer };
  // A side that can neither sign in nor use a token is not reached by the register.
  await renewDemoTokens(tx);
  const now = await legalNow(tx);
  const parts = COUNTRIES.flatMap((side) =>
    STORIES.map(({ age, moves }, index) => ({
      side,
      index,
      moves,
      age: age + HEAD_START[side],
      id: '',
    })),
  );

  for (let daysAgo = Math.max(...parts.map(({ age }) => age)); daysAgo > 0; daysAgo--) {
    const today = addDays(dayOf(now), -daysAgo);
    await setSandboxClock(tx, middleOf(today));
    await settleRequests(tx, parts.map(({ id }) => id).filter(Boolean));
    for (const part of parts) {
      const move = part.moves[part.age - daysAgo];
      if (part.age === daysAgo) part.id = await lodge(tx, officers[part.side], part.index, today);
      if (move) await play(tx, officers, part, move, today);
    }
  }
  await setSandboxClock(tx, now);
  for (const side of COUNTRIES) {
    const planned = [0, 1].map((next) => demoStation(side, STORIES.length + next, dayOf(now)));
    await submitDrafts(tx, sides[side].operator, planned);
  }
  await arrange(tx, officers.FR, dayOf(now));
}

async function lodge(tx: Transaction, officer: Caller, index: number, today: Day): Promise<string> {
  const side = officer.administration;
  const lodging = { station: demoStation(side, index, today), operator: OPERATORS[side] };
  const { dossiers } = await lodgeRequests(tx, officer, [lodging]);
  return dossiers[0]!.id;
}

async function play(
  tx: Transaction,
  officers: Officers,
  { side, id }: { side: Country; id: string },
  move: Move,
  today: Day,
): Promise<void> {
  const by = move.by === 'requester' ? side : neighbourOf(side);
  const order = { request: id, act: ({ state }: Dossier) => move.act(state, TEXTS[by], today) };
  const { results } = await performActs(tx, officers[by], [order], {});
  if (results[0] instanceof Problem) throw results[0];
}
