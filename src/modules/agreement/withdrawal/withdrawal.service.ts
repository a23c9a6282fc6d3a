import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import { addMonths } from '../../../domain/procedure/calendar';
import { NOTICE_MONTHS } from '../../../domain/procedure/signed-terms';
import { Problem } from '../../../platform/problems/problem';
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
import { keepsRecord } from '../authority';
import type { Deed } from '../history/deed';
import { WithdrawalNotice } from '../history/withdrawal-notice.entity';
import { termsUnlessEnded } from '../occasion.service';
import type { WithdrawalNoticeDto } from './withdrawal-notice.dto';

/** Section 8: leaving the agreement. */
@Injectable()
export class WithdrawalService {
  private readonly subjects: Subjects<WithdrawalNotice, WithdrawalNoticeDto>;

  constructor(
    @InjectRepository(WithdrawalNotice) private readonly notices: Repository<WithdrawalNotice>,
    private readonly acts: AgreementActsService,
  ) {
    this.subjects = { rows: notices, column: 'noticeId', describe: describeNotice };
  }

  give(call: ActCall, input: AgreementActInputDto): Promise<WithdrawalNoticeDto> {
    return this.acts.perform(call, input, this.subjects, (acting) =>
      this.notice(acting, randomUUID()),
    );
  }

  retract(call: ActCall, id: string, input: AgreementActInputDto): Promise<WithdrawalNoticeDto> {
    return this.acts.perform(call, input, this.subjects, (acting) => this.retraction(acting, id));
  }

  receiveNotice(signed: SignedDeed): Promise<void> {
    return this.acts.receive(signed, this.subjects, (acting) =>
      this.notice(acting, signed.subject),
    );
  }

  receiveRetraction(signed: SignedDeed): Promise<void> {
    return this.acts.receive(signed, this.subjects, (acting) =>
      this.retraction(acting, signed.subject),
    );
  }

  private async notice(acting: Acting, id: string): Promise<Deed & { id: string }> {
    const { side, day } = acting;
    termsUnlessEnded(acting, day);
    const standing = await this.notices.findOneBy({ givenBy: side, retractedOn: IsNull() });
    if (standing) {
      const { endsOn } = standing;
      const detail = `${side} has already given notice, for ${endsOn}.`;
      throw new Problem(409, 'notice-already-given', detail, { params: { endsOn } });
    }
    return {
      id,
      type: 'notice-given',
      data: { endsOn: addMonths(day, NOTICE_MONTHS) },
    };
  }

  private async retraction(acting: Acting, id: string): Promise<Deed & { id: string }> {
    const notice = await findSubject(this.notices, id, 'notice');
    const { endsOn } = notice;
    requireSide(acting, notice.givenBy);
    if (notice.retractedOn) {
      throw new Problem(409, 'notice-retracted', 'This notice was already retracted.');
    }
    requireNotBefore(acting, notice.givenOn, 'the notice');
    if (acting.day >= endsOn) {
      const detail = `This notice ran out on ${endsOn} and can no longer be retracted.`;
      throw new Problem(409, 'notice-run-out', detail, { params: { endsOn } });
    }
    return { id: notice.id, type: 'notice-retracted' };
  }
}

export function describeNotice(
  notice: WithdrawalNotice,
  acts: AgreementActDto[],
  viewpoint: Viewpoint,
): WithdrawalNoticeDto {
  const { caller, today } = viewpoint;
  const { id, givenBy, givenOn, endsOn, retractedOn } = notice;
  const status = retractedOn ? 'retracted' : today < endsOn ? 'running' : 'run-out';
  // A retraction that came in time by letter can still be entered after the notice ran out.
  const inTime = status === 'running' || (status === 'run-out' && keepsRecord(viewpoint));
  const mayRetract = inTime && caller.role === 'admin' && mayActFor(givenBy, viewpoint);
  return { id, status, givenBy, givenOn, endsOn, acts, actions: mayRetract ? ['retract'] : [] };
}
