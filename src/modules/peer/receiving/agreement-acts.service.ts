import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { validOrRefused } from '../../../platform/validation/validate';
import type { SignedDeed } from '../../agreement/acts/acting';
import { AgreementRepository } from '../../agreement/agreement.repository';
import { RevisionsService } from '../../agreement/revisions/revisions.service';
import { WithdrawalService } from '../../agreement/withdrawal/withdrawal.service';
import type { AgreementEntry } from '../../evidence/signing/signed-file';
import { PeerRepository } from '../peer.repository';
import { ReceivedAgreementAct } from '../received-agreement-act.entity';
import { type Arrival, enclosedOf } from './arrival';
import { ProposedRevision } from './signed-file.dto';

/** Records the revisions and notices of withdrawal in a signed file, under their ordinary rules. */
@Injectable()
export class SignedAgreementActsService {
  constructor(
    private readonly database: Database,
    private readonly rows: PeerRepository,
    private readonly agreement: AgreementRepository,
    private readonly revisions: RevisionsService,
    private readonly withdrawals: WithdrawalService,
    @InjectRepository(ReceivedAgreementAct)
    private readonly received: Repository<ReceivedAgreementAct>,
  ) {}

  /** `differs` if either side has just turned out unable to record an act of the other's. */
  async take(arrival: Arrival, name: string): Promise<{ toAnswer: boolean; differs: boolean }> {
    const { acts, received, awaitsReceipt } = arrival.file.agreement;
    const results: boolean[] = [];
    for (const act of acts) {
      if (await this.received.existsBy({ digest: act.id })) continue;
      const applied = await this.isApplied(act, arrival, name);
      const { receivedOn } = arrival.mark;
      await this.received.insert({ digest: act.id, type: act.type, receivedOn, applied });
      results.push(applied);
    }

    const sent = await this.rows.sentOnTheAgreement();
    const ours =
      received.length > 0 ? await this.agreement.ownActsFrom(arrival.file.to.side, 1) : [];
    const acknowledged = received.flatMap(({ act: digest, applied }) => {
      const act = ours.find((one) => one.digest === digest);
      const isKnown = sent.some((one) => one.digest === digest && one.applied !== null);
      return act && !isKnown ? { digest, requestId: null, sequence: act.sequence, applied } : [];
    });
    await this.rows.note(acknowledged);
    return {
      toAnswer: results.length > 0 || awaitsReceipt,
      differs: results.includes(false) || acknowledged.some(({ applied }) => !applied),
    };
  }

  private async isApplied(act: AgreementEntry, arrival: Arrival, name: string): Promise<boolean> {
    const deed: SignedDeed = {
      subject: act.subject,
      side: arrival.file.from.side,
      name,
      on: act.on,
      reason: act.reason,
      attachments: [...enclosedOf(arrival, act.attachments), ...arrival.kept],
      mark: { ...arrival.mark, act: act.id },
    };
    // A second opening of the same subject would rewrite what has been agreed on it.
    const opens = act.type === 'revision-proposed' || act.type === 'notice-given';
    if (opens && (await this.agreement.actsOn([{ id: act.subject }])).length > 0) return false;
    try {
      await this.database.transaction(() => this.apply(act, deed));
      return true;
    } catch (error) {
      if (error instanceof Problem) return false;
      throw error;
    }
  }

  private apply({ type, data }: AgreementEntry, deed: SignedDeed): Promise<void> {
    switch (type) {
      case 'revision-proposed': {
        const { effectiveFrom, terms } = validOrRefused(ProposedRevision, data);
        return this.revisions.receiveProposal(deed, { effectiveFrom, ...terms });
      }
      case 'revision-accepted':
        return this.revisions.receiveDecision(deed, 'accept');
      case 'revision-declined':
        return this.revisions.receiveDecision(deed, 'decline');
      case 'revision-retracted':
        return this.revisions.receiveDecision(deed, 'retract');
      case 'notice-given':
        return this.withdrawals.receiveNotice(deed);
      case 'notice-retracted':
        return this.withdrawals.receiveRetraction(deed);
    }
  }
}
