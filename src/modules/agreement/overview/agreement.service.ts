import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, LessThanOrEqual, Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { inForceOn } from '../../../domain/procedure/in-force';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { SIGNED_TERMS } from '../../../domain/procedure/signed-terms';
import { ENTRY_INTO_FORCE, type Terms } from '../../../domain/procedure/terms';
import { BANDS, MODES, PREFERENTIAL_CODE_GROUPS } from '../../../domain/stations/bands';
import { FIELD_LIMITS, LIMIT_RULES } from '../../../domain/stations/limits';
import { Database } from '../../../platform/database/database';
import type { Download } from '../../../platform/http/download';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { type Caller, isStaff } from '../../accounts/caller';
import { AttachmentsService } from '../../attachments/attachments.service';
import { AgreementActsService } from '../acts/agreement-acts.service';
import { AgreementRepository } from '../agreement.repository';
import { ArrangementsService } from '../arrangements/arrangements.service';
import type { AgreementAct } from '../history/agreement-act.entity';
import { subjectIdOf } from '../history/project-act';
import { Revision } from '../history/revision.entity';
import { WithdrawalNotice } from '../history/withdrawal-notice.entity';
import { OccasionService } from '../occasion.service';
import { describeRevision } from '../revisions/revisions.service';
import { describeNotice } from '../withdrawal/withdrawal.service';
import type { AgreementDto } from './agreement.dto';

const AS_SIGNED = {
  signedTerms: SIGNED_TERMS,
  signedOn: ENTRY_INTO_FORCE,
  bands: [...BANDS],
  limits: LIMIT_RULES.flatMap((rule) => FIELD_LIMITS[rule].map((limit) => ({ rule, ...limit }))),
  codeGroups: MODES.flatMap((mode) =>
    COUNTRIES.map((country) => ({ mode, country, ...PREFERENTIAL_CODE_GROUPS[mode][country] })),
  ),
};

/** What a certificate must say of the agreement under which its request was lodged. */
export interface Basis {
  /** Set if the agreement had ended by the day of the lodging. */
  endedOn: Day | null;
  /** The proposal of its revised terms, or the consent to them, if one side recorded it for the other. */
  onOneSidesWord: AgreementAct | undefined;
}

@Injectable()
export class AgreementService {
  constructor(
    private readonly database: Database,
    @InjectRepository(Revision) private readonly revisions: Repository<Revision>,
    @InjectRepository(WithdrawalNotice) private readonly notices: Repository<WithdrawalNotice>,
    private readonly agreement: AgreementRepository,
    private readonly acts: AgreementActsService,
    private readonly arrangements: ArrangementsService,
    private readonly attachments: AttachmentsService,
    private readonly occasions: OccasionService,
  ) {}

  read(caller: Caller): Promise<AgreementDto> {
    return this.database.transaction(async () => {
      const viewpoint = { ...(await this.occasions.read()), caller };
      const { amendments, today } = viewpoint;
      const revisions = await this.revisions.find({ order: { position: 'DESC' } });
      const notices = await this.notices.find({ order: { position: 'DESC' } });
      // What the Administrations say to each other while they negotiate is theirs alone.
      const actsOf = await this.acts.actsOn(isStaff(caller) ? [...revisions, ...notices] : []);
      const inForce = amendments.revisions.find(({ effectiveFrom }) => effectiveFrom <= today);
      return {
        terms: inForceOn(amendments, today).terms,
        termsSince: inForce?.effectiveFrom ?? ENTRY_INTO_FORCE,
        endsOn: amendments.endsOn,
        ...AS_SIGNED,
        revisions: revisions
          .filter(({ status }) => isStaff(caller) || status === 'accepted')
          .map((revision) => describeRevision(revision, actsOf(revision.id), viewpoint)),
        withdrawals: notices.map((notice) => describeNotice(notice, actsOf(notice.id), viewpoint)),
      };
    }, 'REPEATABLE READ');
  }

  async basisOf(lodgedOn: Day, terms: Terms): Promise<Basis> {
    const revisions = await this.revisions.find({
      where: { status: 'accepted', effectiveFrom: LessThanOrEqual(lodgedOn) },
      order: { effectiveFrom: 'DESC', position: 'DESC' },
    });
    // The latest may have been accepted after the lodging, on the same day.
    const revision = revisions.find(
      ({ responseDays, reminderDays, rollOver, holidays }) =>
        canonicalJson({ responseDays, reminderDays, rollOver, holidays }) === canonicalJson(terms),
    );
    const acts = revision ? await this.agreement.actsOn([revision]) : [];
    return {
      endedOn: (await this.occasions.forecast(lodgedOn)).endedOn,
      onOneSidesWord: acts.find(
        ({ administration, actor }) => administration !== actor.administration,
      ),
    };
  }

  /** A file of an act. An operator gets the documents of its own arrangements, and no letters. */
  async document(caller: Caller, id: string): Promise<Download> {
    const acts = isId(id) ? await this.agreement.actsWithFile(id) : [];
    const registered = acts
      .filter(({ type }) => type === 'arrangement-registered')
      .map(subjectIdOf);
    const visible = isStaff(caller)
      ? acts
      : await this.arrangements.visible(caller, { id: In(registered) });
    if (visible.length === 0) throw notFound('document');
    return this.attachments.read(id);
  }
}
