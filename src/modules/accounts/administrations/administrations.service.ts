import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { Imprint } from '../../../platform/pdf/imprint';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { VERSION } from '../../../platform/settings/version';
import type { Caller } from '../caller';
import { AccountLogService, changesTo } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { SessionsRepository } from '../storage/sessions.repository';
import { Providers } from '../providers/providers';
import type { ChangeAdministrationDto, InstallationDto } from './administration.dto';
import { Administration } from '../storage/administration.entity';

const REQUIREMENTS = ['requireSingleSignOn', 'requireSecondFactor'] as const;

function ownSide({ administration }: Caller, code: string): Country {
  if (code === administration) return administration;
  if (code !== neighbourOf(administration)) throw notFound('Administration');
  throw new Problem(403, 'other-side', 'Each Administration manages its own settings.');
}

@Injectable()
export class AdministrationsService {
  constructor(
    @InjectRepository(Administration) private readonly sides: Repository<Administration>,
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly providers: Providers,
    private readonly sessions: SessionsRepository,
    private readonly log: AccountLogService,
  ) {}

  async all(): Promise<Record<Country, Administration>> {
    const [ES, FR] = await this.sides.find({ order: { code: 'ASC' } });
    return { FR: FR!, ES: ES! };
  }

  async imprint(): Promise<Imprint> {
    const administrations = await this.all();
    const { sandbox, seal } = this.settings;
    return { now: await this.clock.now(), sandbox, administrations, seal };
  }

  async installation(): Promise<InstallationDto> {
    const { sandbox, demo, smtpUrl, tileUrl, tileAttribution = '' } = this.settings;
    const tiles = tileUrl ? { url: tileUrl, attribution: tileAttribution } : null;
    const administrations = Object.values(await this.all()).map(
      ({ code, name, byCorrespondence }) => ({ code, name, byCorrespondence }),
    );
    const now = await this.clock.now();
    return {
      version: VERSION,
      sandbox,
      demo,
      mail: smtpUrl !== undefined,
      tiles,
      now,
      administrations,
      providers: this.providers.all.map(({ administration, name, secondFactorAcr }) => ({
        administration,
        name,
        secondFactor: secondFactorAcr.length > 0,
      })),
    };
  }

  readOwn(caller: Caller, code: string): Promise<Administration> {
    return this.sides.findOneByOrFail({ code: ownSide(caller, code) });
  }

  /** An admin may require only what their own session meets, so that one admin can always get in. */
  changeOwn(
    admin: Caller,
    origin: Origin,
    code: string,
    change: ChangeAdministrationDto,
    sessionId?: string,
  ): Promise<Administration> {
    const side = ownSide(admin, code);
    return this.database.transaction(async () => {
      const before = (await this.lockBoth())[side];
      const after = await this.change(origin, side, change);
      const isStricter = REQUIREMENTS.some((rule) => after[rule] && !before[rule]);
      if (!isStricter) return after;
      const ended = await this.sessions.endUnaccepted(side);
      // An API token shows nothing of whether its owner can sign in at the provider.
      if (sessionId ? ended.includes(sessionId) : after.requireSingleSignOn) {
        const detail =
          'This could lock you out. First sign in at the provider in the way that it requires.';
        throw new Problem(409, 'would-lock-out', detail);
      }
      return after;
    });
  }

  change(
    origin: Origin,
    code: Country,
    change: Partial<Omit<Administration, 'code'>>,
  ): Promise<Administration> {
    return this.database.transaction(async () => {
      const sides = await this.lockBoth();
      const current = sides[code];
      const { byCorrespondence = current.byCorrespondence, email = current.email } = change;
      if (byCorrespondence && sides[neighbourOf(code)].byCorrespondence) {
        const detail = `${neighbourOf(code)} already takes part by correspondence: one side must be present.`;
        throw new Problem(409, 'both-sides-absent', detail);
      }
      if (byCorrespondence && email === null) {
        const message = 'is required for a side that takes part by correspondence';
        throw invalid([{ field: 'email', code: 'required', message }]);
      }

      const wanted = {
        ...change,
        name: change.name?.trim(),
        warningDays: change.warningDays && [...new Set(change.warningDays)].sort((a, b) => b - a),
      };
      const changes = changesTo(current, wanted);
      if (Object.keys(changes).length === 0) return current;
      await this.sides.update({ code }, wanted);
      const about = { administration: code, name: current.name };
      await this.log.record(origin, 'settings-changed', about, changes);
      return this.sides.findOneByOrFail({ code });
    });
  }

  /**
   * Makes changes to one side's settings, admins and operators wait for each other, until the
   * transaction ends. Rows that only refer to the side can still be written meanwhile.
   */
  lock(side: Country): Promise<Administration> {
    return this.sides.findOneOrFail({ where: { code: side }, lock: { mode: 'for_no_key_update' } });
  }

  /** Whether one side may be absent depends on the other, so both are locked, always in one order. */
  private async lockBoth(): Promise<Record<Country, Administration>> {
    return { ES: await this.lock('ES'), FR: await this.lock('FR') };
  }
}
