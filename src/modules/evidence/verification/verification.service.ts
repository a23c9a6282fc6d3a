import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { requireThisRelease } from '../../../platform/database/migrate';
import { liftTimeLimits } from '../../../platform/database/session';
import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { CheckpointsRepository } from '../checkpoints/checkpoints.repository';
import { actFaults, rowFaults, THE_AGREEMENT } from './agreement-faults';
import { CheckpointChecksService } from './checkpoint-checks.service';
import { type TermsCheck, termsCheckOf } from './consented-terms';
import { orderFaults } from './date-faults';
import { counted, Report } from './report';
import { attachmentFaults, nameOfRequest, requestFaults } from './request-faults';
import {
  type IntactFile,
  intactFile,
  signedActFaults,
  signedFaults,
  type SignedFiles,
} from './signed-faults';
import { type StoredAttachments, VerificationRepository } from './verification.repository';

/** `bidasoa verify` on a database. */
@Injectable()
export class VerificationService {
  constructor(
    private readonly database: Database,
    private readonly register: VerificationRepository,
    private readonly dossiers: DossiersRepository,
    private readonly checkpoints: CheckpointsRepository,
    private readonly checkpointChecks: CheckpointChecksService,
  ) {}

  /** Only reads, in one snapshot, so that a server may go on working meanwhile. */
  verify(checkpointFiles: string[] = [], report = new Report()): Promise<Report> {
    return this.database.transaction(async () => {
      await liftTimeLimits(this.database);
      await requireThisRelease(this.database);
      if (await this.register.hasMovedClock())
        report.fail(
          'the installation',
          'its clock has been moved, and it does not say that it is a sandbox.',
        );
      const attachments = await this.register.attachments();
      for (const { id, filename, whole } of attachments.values())
        if (!whole)
          report.fail(`attachment ${id} (${filename})`, 'its bytes do not match its digest.');
      const acts = await this.register.agreementActs();
      const isSound = await this.checkAgreement(acts, attachments, report);
      await this.checkRequests(attachments, isSound ? termsCheckOf(acts) : null, report);
      await this.checkpointChecks.check(acts, checkpointFiles, report);
      return report;
    }, 'REPEATABLE READ');
  }

  /** The agreement's own chain, then its rows against it. False if nothing can be concluded from the acts. */
  private async checkAgreement(
    acts: AgreementAct[],
    attachments: StoredAttachments,
    report: Report,
  ): Promise<boolean> {
    report.notes.push(`${counted(acts.length, 'act')} on the agreement itself.`);
    const faults = actFaults(acts);
    const isSound = faults.length === 0;
    if (isSound) {
      faults.push(...rowFaults(acts, await this.register.agreementRows()));
      // A sandbox's clock may be put back between two acts, as long as there is no request.
      if (!(await this.checkpoints.origin()).sandbox) faults.push(...orderFaults('act', acts));
      faults.push(...attachmentFaults('act', acts, attachments));
      faults.push(...signedActFaults(acts, await this.signedFilesOf(acts, report)));
    }
    for (const fault of faults) report.fail(THE_AGREEMENT, fault);
    return isSound;
  }

  /** Each is kept with the receipt, or the act on the agreement, that it brought. */
  private async signedFilesOf(
    events: (RecordedEvent | AgreementAct)[],
    report: Report,
  ): Promise<SignedFiles> {
    const files = new Map<string, IntactFile | undefined>();
    for (const { signed, attachments } of events) {
      const kept = signed && attachments.find(({ sha256 }) => sha256 === signed.file);
      if (!kept || files.has(kept.sha256)) continue;
      const content = await this.register.contentOf(kept.id);
      const file = content && intactFile(content);
      if (file) report.signedBy(file.publicKey);
      files.set(kept.sha256, file);
    }
    return files;
  }

  /** Every request's chain, and its current rows against it. */
  private async checkRequests(
    attachments: StoredAttachments,
    hasConsentedTerms: TermsCheck | null,
    report: Report,
  ): Promise<void> {
    const totals = { requests: 0, events: 0 };
    for await (const ids of this.register.requestIds()) {
      const histories = await this.dossiers.histories(ids);
      const signedFiles = await this.signedFilesOf([...histories.values()].flat(), report);
      for (const [id, rows] of await this.dossiers.storedRows(ids)) {
        const events = histories.get(id)!;
        const faults = requestFaults(events, rows, { attachments, hasConsentedTerms });
        for (const fault of faults.length > 0 ? faults : signedFaults(events, signedFiles))
          report.fail(nameOfRequest(id, events, rows), fault);
        totals.events += events.length;
      }
      totals.requests += ids.length;
    }
    report.notes.push(
      `${counted(totals.requests, 'request')}, ${counted(totals.events, 'event')}, ${counted(attachments.size, 'attachment')}.`,
    );
  }
}
