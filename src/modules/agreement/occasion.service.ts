import { Injectable } from '@nestjs/common';
import { type Day, dayOf } from '../../domain/procedure/calendar';
import { type AgreementInForce, type Amendments, inForceOn } from '../../domain/procedure/in-force';
import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { type Forecast, forecast, type Terms } from '../../domain/procedure/terms';
import { Problem } from '../../platform/problems/problem';
import { Settings } from '../../platform/settings/settings';
import { Providers } from '../accounts/providers/providers';
import { AgreementRepository, type SideFacts } from './agreement.repository';

export const WAYS = ['register', 'mail', 'none'] as const;

/** How an act reaches an Administration without an officer posting it. */
export type Way = (typeof WAYS)[number];

/** What a decision or a view depends on besides the request itself, all read at one instant. */
export interface Occasion {
  now: Date;
  today: Day;
  /** The Administration that takes part by correspondence, if one does. */
  absent: Country | null;
  ways: Record<Country, Way>;
  amendments: Amendments;
  /** Spares each request a look-up while operators have made no arrangement. */
  arrangementsExist: boolean;
}

export type DatedForecast = { lodgedOn: Day } & AgreementInForce & Forecast;

@Injectable()
export class OccasionService {
  constructor(
    private readonly agreement: AgreementRepository,
    private readonly providers: Providers,
    private readonly settings: Settings,
  ) {}

  /** A writer reads this after taking its locks, so that an act counts from when it can no longer be overtaken. */
  async read(): Promise<Occasion> {
    const { now, sides, revisions, endsOn, arrangementsExist } = await this.agreement.readFacts();
    return {
      now,
      today: dayOf(now),
      absent: COUNTRIES.find((side) => sides[side].byCorrespondence) ?? null,
      ways: { FR: this.wayTo('FR', sides.FR), ES: this.wayTo('ES', sides.ES) },
      amendments: { revisions, endsOn },
      arrangementsExist,
    };
  }

  /** The terms and the dates that a request would get if lodged on `day`, or else today. */
  async forecast(day?: Day | null): Promise<DatedForecast> {
    const { today, amendments } = await this.read();
    const lodgedOn = day ?? today;
    const agreement = inForceOn(amendments, lodgedOn);
    return { lodgedOn, ...agreement, ...forecast(lodgedOn, agreement.terms) };
  }

  private wayTo(side: Country, facts: SideFacts): Way {
    const { byCorrespondence, hasStaff, hasLinkedStaff, hasMailbox, mailFails } = facts;
    const provider = this.providers.of(side);
    const providerLetsIn =
      provider && (!facts.requireSecondFactor || provider.secondFactorAcr.length > 0);
    if (!byCorrespondence && (hasStaff || (hasLinkedStaff && providerLetsIn))) return 'register';
    return hasMailbox && !mailFails && this.settings.smtpUrl !== undefined ? 'mail' : 'none';
  }
}

/** The terms on `day`, or a refusal if the agreement has ended by then. */
export function termsUnlessEnded({ amendments }: Occasion, day: Day): Terms {
  const { terms, endedOn } = inForceOn(amendments, day);
  if (!endedOn) return terms;
  const detail = `The agreement ended on ${endedOn} (section 8): nothing can be lodged from that day.`;
  throw new Problem(409, 'agreement-ended', detail, { params: { on: endedOn } });
}
