import type { INestApplicationContext } from '@nestjs/common';
import { type Day, dayOf } from '../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../domain/procedure/parties';
import type { Caller } from '../modules/accounts/caller';
import { SERVER } from '../modules/accounts/log/origin';
import { TokensService } from '../modules/accounts/tokens/tokens.service';
import { UsersService } from '../modules/accounts/users/users.service';
import { ArrangementsService } from '../modules/agreement/arrangements/arrangements.service';
import { DraftsService } from '../modules/drafts/drafts.service';
import { Clock } from '../platform/database/clock';
import { Database } from '../platform/database/database';
import { Problem } from '../platform/problems/problem';
import { demoAccount, OPERATORS } from './accounts';
import { fillTrays } from './mail';
import { loadOwnStations } from './own-stations';
import { Play, type Staff } from './play';
import { demoStation } from './stations';
import { STORIES, WRITTEN_ABOUT } from './stories';

const TOKEN_NAME = 'Printed by the demo';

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
      const [staff, operators] = [{} as Staff, {} as Record<Country, Caller>];
      for (const side of COUNTRIES) {
        const admin = await users.add(SERVER, demoAccount(side, 'admin'));
        operators[side] = await users.add(SERVER, demoAccount(side, 'operator'));
        staff[side] = { admin, officer: await users.add(SERVER, demoAccount(side, 'officer')) };
      }
      // A side that can neither sign in nor use a token is not reached by the register.
      await this.renewTokens();
      const now = await clock.now();
      const play = new Play(this.app, staff);
      await play.untilTheEveOf(dayOf(now));
      await clock.set(now);
      for (const side of COUNTRIES) {
        const planned = [0, 1].map((next) => demoStation(side, STORIES.length + next, dayOf(now)));
        await this.app.get(DraftsService).submitAll(operators[side], planned);
      }
      await loadOwnStations(this.app);
      await fillTrays(this.app, await play.referencesOf(WRITTEN_ABOUT), dayOf(now));
      await this.arrange(staff.FR.officer, dayOf(now));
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
