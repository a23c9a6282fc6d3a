import { randomUUID } from 'node:crypto';
import { demoStation } from '../../src/demo/stations';
import type { Act } from '../../src/domain/procedure/acts';
import { addDays, type Day, middleOf } from '../../src/domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../../src/domain/procedure/parties';
import { LodgingService } from '../../src/modules/requests/writing/lodging.service';
import { RecordingService } from '../../src/modules/requests/writing/recording.service';
import { Problem } from '../../src/platform/problems/problem';
import type { TestApp } from '../../test/support/app';
import type { Cast } from '../../test/support/users';
import { cloneRequests } from './clone-requests';

export const TODAY = '2027-06-15' as Day;

type Step = [days: number, by: 'requester' | 'affected', act: () => Act];

const remind: Step = [31, 'requester', () => ({ name: 'send-reminder', automatic: false })];
const agree: Step = [10, 'affected', () => ({ name: 'respond', outcome: 'agreed', text: null })];
const refuse: Step = [
  20,
  'affected',
  () => ({ name: 'respond', outcome: 'refused', text: 'Interference' }),
];
const ask: Step = [
  3,
  'affected',
  () => ({ name: 'ask-question', questionId: randomUUID(), text: 'Height?' }),
];
const propose: Step = [
  4,
  'affected',
  () => ({
    name: 'propose-extension',
    extensionId: randomUUID(),
    reason: 'Study',
    to: { days: 20 },
  }),
];

/** A request's age in days, and what was done to it. */
type Pattern = [age: number, ...steps: Step[]];

export const CLOSED: Pattern[] = [
  [900, agree],
  [700, agree],
  [500, remind],
  [400, refuse],
  [300, agree],
];
export const OPEN: Pattern[] = [[50, remind], [40], [20, ask], [15, propose], [5]];
/** Its reminder period ends with `TODAY`. */
export const ABOUT_TO_BE_DEEMED: Pattern[] = [[61, remind]];

async function play(
  app: TestApp,
  cast: Cast,
  side: Country,
  [age, ...steps]: Pattern,
): Promise<string> {
  const officers = { FR: cast.fr.caller, ES: cast.es.caller };
  const lodgedOn = addDays(TODAY, -age);
  await app.setClock(middleOf(lodgedOn));
  const lodging = {
    station: demoStation(side, age % 9, lodgedOn),
    operator: side === 'FR' ? 'Adour Mobile' : 'Ebro Móvil',
  };
  const { dossiers } = await app.database.transaction(() =>
    app.get(LodgingService).lodge(officers[side], [lodging]),
  );
  const { id } = dossiers[0]!;
  for (const [days, by, act] of steps) {
    await app.setClock(middleOf(addDays(lodgedOn, days)));
    const officer = officers[by === 'requester' ? side : neighbourOf(side)];
    const { results } = await app.database.transaction(async () => {
      await app.get(RecordingService).settle([id]);
      return app.get(RecordingService).perform(officer, [{ request: id, act: act() }], {});
    });
    if (results[0] instanceof Problem) throw results[0];
  }
  await app.setClock(middleOf(TODAY));
  await app.database.transaction(() => app.get(RecordingService).settle([id]));
  return id;
}

/** Adds `count` requests, shared between the patterns and the two sides, with nothing due on `TODAY`. */
export async function seed(
  app: TestApp,
  cast: Cast,
  patterns: Pattern[],
  count: number,
): Promise<void> {
  const ids: string[] = [];
  for (const pattern of patterns) {
    for (const side of COUNTRIES) ids.push(await play(app, cast, side, pattern));
  }
  await cloneRequests(app.database, ids, Math.round(count / ids.length) - 1);
  await app.database.query('TRUNCATE notices CASCADE');
  await app.database.query('VACUUM ANALYZE');
}
