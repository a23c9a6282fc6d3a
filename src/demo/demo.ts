import type { INestApplicationContext } from '@nestjs/common';
import { addDays, type Day, dayOf, middleOf } from '../domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../domain/procedure/parties';
import type { Caller } from '../modules/accounts/caller';
import { SERVER } from '../modules/accounts/log/origin';
import { TokensService } from '../modules/accounts/tokens/tokens.service';
import { UsersService } from '../modules/accounts/users/users.service';
import { ArrangementsService } from '../modules/agreement/arrangements/arrangements.service';
import { DraftsService } from '../modules/drafts/drafts.service';
import type { Dossier } from '../modules/requests/history/dossier';
import { LodgingService } from '../modules/requests/writing/lodging.service';
import { RecordingService } from '../modules/requests/writing/recording.service';
import { Clock } from '../platform/database/clock';
import { Database } from '../platform/database/database';
import { Problem } from '../platform/problems/problem';
import { demoAccount, OPERATORS } from './accounts';
import { demoStation } from './stations';
import { STORIES } from './stories';
import { TEXTS } from './texts';

const TOKEN_NAME = 'Printed by the demo';

/** So that the two sides do not do everything on the same day. */
const HEAD_START: Record<Country, number> = { FR: 0, ES: 1 };

type Officers = Record<Country, Caller>;

/** Fills a sandbox through the ordinary services. It is no module, since only `bidasoa demo` needs it. */
export class Demo {
  constructor(private readonly app: INestApplicationContext) {}

  /** A demo that was filled before is left as it is. */
  fill(): Promise<void> {
    const [clock, users] = [this.app.get(Clock), this.app.get(UsersService)];
    return this.app.get(Database).transaction(async () => {
      await clock.lock();
      if (await users.findByEmail(demoAccount('FR', 'officer').email)) return;
      if (await users.anyExists()) {
        const detail =
          'This sandbox has accounts of its own, which the demo would open to anyone. Give the demo a new --data-dir or an empty database.';
        throw new Problem(409, 'not-a-demo', detail);
      }
      const [officers, operators] = [{} as Officers, {} as Officers];
      for (const side of COUNTRIES) {
        await users.add(SERVER, demoAccount(side, 'admin'));
        operators[side] = await users.add(SERVER, demoAccount(side, 'operator'));
        officers[side] = await users.add(SERVER, demoAccount(side, 'officer'));
      }
      // A side that can neither sign in nor use a token is not reached by the register.
      await this.renewTokens();
      const now = await clock.now();
      await this.playStories(officers, dayOf(now));
      await clock.set(now);
      for (const side of COUNTRIES) {
        const planned = [0, 1].map((next) => demoStation(side, STORIES.length + next, dayOf(now)));
        await this.app.get(DraftsService).submitAll(operators[side], planned);
      }
      await this.arrange(officers.FR, dayOf(now));
    });
  }

  /** A token for each side's officer. Tokens are stored hashed, so each start replaces the last pair. */
  async renewTokens(): Promise<[Country, string][]> {
    const tokens = this.app.get(TokensService);
    const renewed: [Country, string][] = [];
    for (const side of COUNTRIES) {
      const officer = await this.app
        .get(UsersService)
        .findByEmail(demoAccount(side, 'officer').email);
      if (!officer) continue;
      await tokens.revokeNamed(officer.id, TOKEN_NAME);
      const { token } = await tokens.create(
        SERVER,
        { ...officer, userId: officer.id },
        { name: TOKEN_NAME },
      );
      renewed.push([side, token]);
    }
    return renewed;
  }

  /** Turns the clock back, and plays the stories day by day until the eve of `today`. */
  private async playStories(officers: Officers, today: Day): Promise<void> {
    const recording = this.app.get(RecordingService);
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
      const day = addDays(today, -daysAgo);
      await this.app.get(Clock).set(middleOf(day));
      await recording.settle(parts.map(({ id }) => id).filter(Boolean));
      for (const part of parts) {
        if (part.age === daysAgo) part.id = await this.lodge(officers[part.side], part.index, day);
        const move = part.moves[part.age - daysAgo];
        if (!move) continue;
        const by = move.by === 'requester' ? part.side : neighbourOf(part.side);
        const order = {
          request: part.id,
          act: ({ state }: Dossier) => move.act(state, TEXTS[by], day),
        };
        const { results } = await recording.perform(officers[by], [order], {});
        if (results[0] instanceof Problem) throw results[0];
      }
    }
  }

  private async lodge(officer: Caller, index: number, day: Day): Promise<string> {
    const side = officer.administration;
    const lodging = { station: demoStation(side, index, day), operator: OPERATORS[side] };
    const { dossiers } = await this.app.get(LodgingService).lodge(officer, [lodging]);
    return dossiers[0]!.id;
  }

  /** An arrangement between the two operators that France has approved and Spain has yet to. */
  private async arrange(frenchOfficer: Caller, today: Day): Promise<void> {
    const arrangements = this.app.get(ArrangementsService);
    const call = { caller: frenchOfficer, keyed: null };
    const { id } = await arrangements.register(call, {
      title: 'Txingudi',
      frenchOperator: OPERATORS.FR,
      spanishOperator: OPERATORS.ES,
      fromMhz: 2125,
      toMhz: 2145,
      startsOn: today,
    });
    await arrangements.approve(call, id, {});
  }
}
