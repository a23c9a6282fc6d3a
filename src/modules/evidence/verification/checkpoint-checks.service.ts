import { Injectable } from '@nestjs/common';
import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { CheckpointsRepository } from '../checkpoints/checkpoints.repository';
import { digestOfStatement, type Statement } from '../checkpoints/journal';
import { THE_AGREEMENT } from './agreement-faults';
import {
  checkJournal,
  checkJournalFile,
  nameOf,
  type Reading,
  type Witness,
} from './check-journal';
import { Coverage } from './coverage';
import { counted, type Report } from './report';
import { type Disputed, VerificationRepository } from './verification.repository';

function faultOf({ sequence, hasRequest, hasEvent }: Disputed, statement: Statement): string {
  const since = `since ${nameOf(statement)}.`;
  if (!hasRequest) return `the request has been removed ${since}`;
  if (!hasEvent) return `event ${sequence} has been removed ${since}`;
  return `its history up to event ${sequence} has been rewritten ${since}`;
}

function agreementHeadCheck(acts: AgreementAct[], report: Report): (statement: Statement) => void {
  const actDigests = new Map(acts.map(({ sequence, digest }) => [sequence, digest]));
  // Each day's checkpoint repeats the head, and one fault is enough for it.
  const disputedActs = new Set<number>();
  return (statement) => {
    const { agreementActs: sequence, agreementDigest } = statement;
    const digest = actDigests.get(sequence) ?? null;
    if (digest === agreementDigest || disputedActs.has(sequence)) return;
    disputedActs.add(sequence);
    const fault = digest
      ? `its history up to act ${sequence} has been rewritten`
      : `act ${sequence} has been removed`;
    report.fail(THE_AGREEMENT, `${fault} since ${nameOf(statement)}.`);
  };
}

@Injectable()
export class CheckpointChecksService {
  constructor(
    private readonly register: VerificationRepository,
    private readonly checkpoints: CheckpointsRepository,
  ) {}

  /** The stored checkpoints against the histories, then each file against both. */
  async check(acts: AgreementAct[], files: string[], report: Report): Promise<void> {
    const statements = await this.checkpoints.find();
    const stored = new Map(
      statements.map((statement) => [statement.number, digestOfStatement(statement)]),
    );
    const checkAgreementHead = agreementHeadCheck(acts, report);
    const isHeld = (statement: Statement): boolean =>
      stored.get(statement.number) === digestOfStatement(statement);

    const witness: Witness = {
      origin: await this.checkpoints.origin(),
      checkStatement(statement, subject) {
        checkAgreementHead(statement);
        if (isHeld(statement)) return;
        const fault = stored.has(statement.number)
          ? 'holds another in its place'
          : 'no longer holds it';
        report.fail(subject, `the database ${fault}.`);
      },
      checkHeads: async (heads, statement) => {
        if (!isHeld(statement)) await this.register.keepGivenHeads(statement.number, heads);
        for (const disputed of await this.register.disputed(heads)) {
          report.fail(disputed.reference, faultOf(disputed, statement));
        }
      },
    };

    const held = await checkJournal(this.checkpoints.journalOf(statements), witness, report);
    const latest = statements.at(-1);
    const lastListed = await this.checkpoints.lastListed();
    if (lastListed !== null && !stored.has(lastListed)) {
      report.fail(`checkpoint ${lastListed}`, 'it has been removed.');
    }
    report.notes.push(
      `${counted(statements.length, 'stored checkpoint')}${latest ? `, the last of ${latest.day}` : ''}.`,
    );

    const onlyGiven: Reading[] = [];
    for (const file of files) {
      for (const reading of await checkJournalFile(file, witness, report)) {
        // Of a checkpoint that the database holds, the list is read there and a file adds only its time.
        if (isHeld(reading.statement)) held.push({ ...reading, hasList: false });
        else onlyGiven.push(reading);
      }
    }
    await this.checkBackdating(acts, held, report);
    if (onlyGiven.length === 0) return;
    // Where the files have other checkpoints than the database, they show what the removal was meant to hide.
    const fork = onlyGiven.reduce(
      (low, { statement }) => Math.min(low, statement.number),
      Infinity,
    );
    const shared = held.filter(({ statement }) => statement.number < fork);
    await this.checkBackdating(acts, [...shared, ...onlyGiven], report, fork);
  }

  private async checkBackdating(
    acts: AgreementAct[],
    readings: Reading[],
    report: Report,
    fork?: number,
  ): Promise<void> {
    if (readings.length === 0) return;
    const coverage = new Coverage(readings);
    const dated = acts.filter(({ recordedAt }) => Number.isFinite(+recordedAt));
    for (const fault of coverage.actFaults(dated)) report.fail(THE_AGREEMENT, fault);
    for await (const { reference, events, listings } of this.register.datedHistories(fork)) {
      const times = events.map(([sequence, type, at]) => ({
        sequence,
        type,
        recordedAt: new Date(at),
      }));
      for (const fault of coverage.eventFaults(times, listings)) report.fail(reference, fault);
    }
  }
}
