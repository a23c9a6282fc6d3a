import { Injectable } from '@nestjs/common';
import { Repository } from 'typeorm';
import { circumstancesOf } from '../../../domain/procedure/circumstances';
import { isRefusal } from '../../../domain/procedure/refusal';
import { dayOfSigned } from '../../../domain/procedure/receive';
import { ENTRY_INTO_FORCE } from '../../../domain/procedure/terms';
import { Idempotency } from '../../../platform/idempotency/idempotency';
import { Outbox } from '../../../platform/outbox/outbox';
import { problemOf } from '../../../platform/problems/refusal-problem';
import type { Caller } from '../../accounts/caller';
import { AttachmentsService } from '../../attachments/attachments.service';
import { AgreementRepository } from '../agreement.repository';
import type { Arrangement } from '../history/arrangement.entity';
import { authorityOf } from '../authority';
import type { AgreementAct } from '../history/agreement-act.entity';
import { ACT_VERSION, digestOfAct, SIGNED_ACT_VERSION } from '../history/chain';
import type { Deed } from '../history/deed';
import { projectAct, subjectIdOf } from '../history/project-act';
import { type Occasion, OccasionService } from '../occasion.service';
import type { Revision } from '../history/revision.entity';
import type { WithdrawalNotice } from '../history/withdrawal-notice.entity';
import type { ActCall } from './act-route';
import type { AgreementActDto, AgreementActInputDto } from './act.dto';
import {
  type Acting,
  findSubject,
  requireNotBefore,
  type SignedDeed,
  type Viewpoint,
} from './acting';

/** One kind of thing that the Administrations act on: where it is kept, and how it is shown. */
export interface Subjects<Subject extends { id: string }, View extends object> {
  rows: Repository<Subject>;
  column: 'revisionId' | 'noticeId' | 'arrangementId';
  describe(subject: Subject, acts: AgreementActDto[], viewpoint: Viewpoint): View;
}

/** The one way in which an act joins the agreement's own chain. */
@Injectable()
export class AgreementActsService {
  constructor(
    private readonly agreement: AgreementRepository,
    private readonly occasions: OccasionService,
    private readonly attachments: AttachmentsService,
    private readonly idempotency: Idempotency,
    private readonly outbox: Outbox,
  ) {}

  /** Records what `decide` gives, applies it to its subject, and answers with that as it now stands. */
  perform<Subject extends { id: string }, View extends object>(
    { caller, keyed }: ActCall,
    input: AgreementActInputDto,
    subjects: Subjects<Subject, View>,
    decide: (acting: Acting) => Promise<Deed & { id: string }>,
  ): Promise<View> {
    return this.idempotency.once(caller, keyed, async () => {
      await this.agreement.lockChain();
      const acting = actingOf(caller, input, await this.occasions.read());
      const deed = await decide(acting);
      const { userId, name, administration } = caller;
      const subject = await this.append(deed, acting, subjects, {
        actor: { userId, name, administration },
        reason: input.reason ?? null,
        attachments: await this.attachments.claim(caller, input.attachments ?? []),
        signed: null,
      });
      const acts = await this.actsOn([subject]);
      return subjects.describe(subject, acts(deed.id), { ...acting, caller });
    });
  }

  /** Likewise for a signed act, in its caller's transaction. It has the day that its author gives. */
  async receive<Subject extends { id: string }>(
    { side, name, on, reason, attachments, mark }: SignedDeed,
    subjects: Subjects<Subject, object>,
    decide: (acting: Acting) => Promise<Deed & { id: string }>,
  ): Promise<void> {
    await this.agreement.lockChain();
    const occasion = await this.occasions.read();
    const acting = { ...occasion, side, day: dayOfSigned(on, occasion.now) };
    requireNotBefore(acting, ENTRY_INTO_FORCE, "the agreement's entry into force");
    await this.append(await decide(acting), acting, subjects, {
      actor: { userId: null, name, administration: side },
      reason,
      attachments,
      signed: mark,
    });
  }

  private async append<Subject extends { id: string }>(
    { id, type, data = null }: Deed & { id: string },
    acting: Acting,
    subjects: Subjects<Subject, object>,
    provenance: Pick<AgreementAct, 'actor' | 'reason' | 'attachments' | 'signed'>,
  ): Promise<Subject> {
    const head = await this.agreement.head();
    const content = {
      sequence: head.sequence + 1,
      version: provenance.signed ? SIGNED_ACT_VERSION : ACT_VERSION,
      type,
      ...{ revisionId: null, noticeId: null, arrangementId: null, [subjects.column]: id },
      data,
      administration: acting.side,
      occurredOn: acting.day,
      recordedAt: acting.now,
      ...provenance,
    };
    const act = { ...content, digest: digestOfAct(content, head.digest) };
    // The subject's row comes first, since the act's row refers to it.
    await subjects.rows.save({ id, ...projectAct(act) } as Subject);
    await this.agreement.append(act);
    const subject = await findSubject(subjects.rows, id, 'subject');
    await this.announce(act, subject);
    return subject;
  }

  private announce(
    act: AgreementAct,
    subject: Partial<Revision & WithdrawalNotice & Arrangement>,
  ): Promise<void> {
    const { effectiveFrom, responseDays, reminderDays, rollOver, endsOn, title } = subject;
    const data = {
      sequence: act.sequence,
      administration: act.administration,
      recordedBy: act.actor.administration,
      // An arrangement's operators are told too, and the Administrations' reasons are not for them.
      reason: (!act.arrangementId && act.reason) || undefined,
      ...(act.revisionId && { effectiveFrom, responseDays, reminderDays, rollOver }),
      ...(act.noticeId && { endsOn }),
      title,
    };
    const operatorIds = [subject.frenchOperatorId, subject.spanishOperatorId].flatMap(
      (id) => id ?? [],
    );
    return this.outbox.announce({ kind: act.type, data }, { operatorIds });
  }

  /** Reads the acts on some subjects, and gives those of each, oldest first. */
  async actsOn(subjects: readonly { id: string }[]): Promise<(id: string) => AgreementActDto[]> {
    const acts = await this.agreement.actsOn(subjects);
    return (id) => acts.filter((act) => subjectIdOf(act) === id).map(describeAct);
  }
}

function actingOf(caller: Caller, input: AgreementActInputDto, occasion: Occasion): Acting {
  const authority = authorityOf(caller, input, occasion);
  const dated = circumstancesOf(authority, 1, occasion.now);
  if (isRefusal(dated)) throw problemOf(dated);
  const acting = { ...occasion, side: authority.administration, day: dated.effectiveOn };
  requireNotBefore(acting, ENTRY_INTO_FORCE, "the agreement's entry into force");
  return acting;
}

function describeAct(act: AgreementAct): AgreementActDto {
  const { type, administration, occurredOn, actor, reason, attachments } = act;
  return {
    type,
    administration,
    occurredOn,
    recordedAt: act.recordedAt.toISOString(),
    recordedBy: actor.name,
    onBehalf: actor.administration !== administration,
    signedWith: act.signed?.key ?? null,
    reason,
    attachments,
  };
}
