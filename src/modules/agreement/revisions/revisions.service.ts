import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThanOrEqual, Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import { inForceOn } from '../../../domain/procedure/in-force';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import type { Terms } from '../../../domain/procedure/terms';
import { invalid, Problem } from '../../../platform/problems/problem';
import type { ActCall } from '../acts/act-route';
import type { AgreementActDto, AgreementActInputDto } from '../acts/act.dto';
import {
  type Acting,
  findSubject,
  mayActFor,
  requireNotBefore,
  requireSide,
  type SignedDeed,
  type Viewpoint,
} from '../acts/acting';
import { AgreementActsService, type Subjects } from '../acts/agreement-acts.service';
import { AgreementRepository } from '../agreement.repository';
import { keepsRecord } from '../authority';
import type { Deed } from '../history/deed';
import { Revision } from '../history/revision.entity';
import { termsUnlessEnded } from '../occasion.service';
import {
  type ProposeRevisionDto,
  REVISION_DECISIONS,
  type RevisionDecision,
  type RevisionDto,
} from './revision.dto';

const TYPES = {
  accept: 'revision-accepted',
  decline: 'revision-declined',
  retract: 'revision-retracted',
} as const;

/** Section 7: new terms, by consent. */
@Injectable()
export class RevisionsService {
  private readonly subjects: Subjects<Revision, RevisionDto>;

  constructor(
    @InjectRepository(Revision) private readonly revisions: Repository<Revision>,
    private readonly agreement: AgreementRepository,
    private readonly acts: AgreementActsService,
  ) {
    this.subjects = { rows: revisions, column: 'revisionId', describe: describeRevision };
  }

  propose(call: ActCall, proposal: ProposeRevisionDto): Promise<RevisionDto> {
    return this.acts.perform(call, proposal, this.subjects, (acting) =>
      this.proposal(acting, randomUUID(), proposal),
    );
  }

  decide(
    call: ActCall,
    id: string,
    input: AgreementActInputDto,
    decision: RevisionDecision,
  ): Promise<RevisionDto> {
    return this.acts.perform(call, input, this.subjects, (acting) =>
      this.decision(acting, id, decision),
    );
  }

  receiveProposal(signed: SignedDeed, proposal: ProposeRevisionDto): Promise<void> {
    return this.acts.receive(signed, this.subjects, (acting) =>
      this.proposal(acting, signed.subject, proposal),
    );
  }

  receiveDecision(signed: SignedDeed, decision: RevisionDecision): Promise<void> {
    return this.acts.receive(signed, this.subjects, (acting) =>
      this.decision(acting, signed.subject, decision),
    );
  }

  private async proposal(
    acting: Acting,
    id: string,
    proposal: ProposeRevisionDto,
  ): Promise<Deed & { id: string }> {
    const { day, today } = acting;
    const { effectiveFrom } = proposal;
    if (effectiveFrom < day) {
      const message = `must not be before ${day}, the day of the proposal`;
      throw invalid([
        {
          field: 'effectiveFrom',
          code: 'revision-retroactive',
          message,
          params: { earliest: day },
        },
      ]);
    }
    termsUnlessEnded(acting, day);
    if (
      await this.revisions.existsBy({ status: 'pending', effectiveFrom: MoreThanOrEqual(today) })
    ) {
      const detail = 'Another revision awaits an answer. It must be decided or retracted first.';
      throw new Problem(409, 'revision-pending', detail);
    }
    const terms = revised(inForceOn(acting.amendments, effectiveFrom).terms, proposal);
    return { id, type: 'revision-proposed', data: { effectiveFrom, terms } };
  }

  private async decision(
    acting: Acting,
    id: string,
    decision: RevisionDecision,
  ): Promise<Deed & { id: string }> {
    const revision = await findSubject(this.revisions, id, 'revision');
    const { effectiveFrom } = revision;
    requireSide(acting, deciderOf(revision, decision));
    if (revision.status !== 'pending') {
      throw new Problem(409, 'revision-decided', `This revision was already ${revision.status}.`);
    }
    requireNotBefore(acting, revision.proposedOn, 'the proposal');
    if (acting.day > effectiveFrom) {
      const detail = `This revision lapsed: it had no consent by ${effectiveFrom}. Propose it again.`;
      throw new Problem(409, 'revision-lapsed', detail, { params: { effectiveFrom } });
    }
    if (decision === 'accept' && effectiveFrom < acting.today) {
      await this.requireNothingLodgedSince(effectiveFrom);
    }
    return { id: revision.id, type: TYPES[decision] };
  }

  /** Requests keep their terms, so a consent entered late must not claim days on which some were lodged. */
  private async requireNothingLodgedSince(effectiveFrom: Day): Promise<void> {
    const reference = await this.agreement.firstLodgedSince(effectiveFrom);
    if (!reference) return;
    const detail = `${reference} was lodged since ${effectiveFrom} and keeps its terms. Record the revision again, from today.`;
    throw new Problem(409, 'revision-over-lodged', detail, {
      params: { reference, effectiveFrom },
    });
  }
}

function revised(before: Terms, change: ProposeRevisionDto): Terms {
  return {
    responseDays: change.responseDays ?? before.responseDays,
    reminderDays: change.reminderDays ?? before.reminderDays,
    rollOver: change.rollOver ?? before.rollOver,
    holidays: [...new Set(change.holidays ?? before.holidays)].sort(),
  };
}

/** Section 7 asks for each side's consent: the proposer gave its own by proposing. */
function deciderOf({ proposedBy }: Revision, decision: RevisionDecision): Country {
  return decision === 'retract' ? proposedBy : neighbourOf(proposedBy);
}

export function describeRevision(
  revision: Revision,
  acts: AgreementActDto[],
  viewpoint: Viewpoint,
): RevisionDto {
  const { caller, today } = viewpoint;
  const { id, proposedBy, effectiveFrom, responseDays, reminderDays, rollOver, holidays } =
    revision;
  const undecided = revision.status === 'pending';
  const lapsed = undecided && effectiveFrom < today;
  const isOpen = (decision: RevisionDecision): boolean =>
    // A consent that came in time by letter can still be entered after the lapse.
    (lapsed ? keepsRecord(viewpoint) && decision === 'accept' : undecided) &&
    mayActFor(deciderOf(revision, decision), viewpoint);
  return {
    id,
    status: lapsed ? 'lapsed' : revision.status,
    proposedBy,
    effectiveFrom,
    terms: { responseDays, reminderDays, rollOver, holidays },
    acts,
    actions: caller.role === 'admin' ? REVISION_DECISIONS.filter(isOpen) : [],
  };
}
