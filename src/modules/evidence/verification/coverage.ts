import { digestOfStatement, IN_FLIGHT_MS, type Statement } from '../checkpoints/journal';
import { nameOf, type Reading } from './check-journal';
import { claimOf, type Dated } from './date-faults';

/** A checkpoint that lists a request, and the last event that it found there. */
export type Listing = [checkpoint: number, sequence: number];

interface Cutoff {
  statement: Statement;
  /** The checkpoint covers whatever was recorded before this, in milliseconds. */
  before: number;
}

/** Checkpoints that follow each other, each with its whole list. */
interface Run {
  first: Statement;
  /** For each of them, the latest cutoff so far. */
  cutoffs: (Cutoff | undefined)[];
}

function cutoffOf(statement: Statement): Cutoff {
  return { statement, before: Date.parse(statement.madeAt) - IN_FLIGHT_MS };
}

function faultsOf(noun: 'event' | 'act', link: Dated, cutoff: Cutoff | undefined): string[] {
  if (!cutoff || link.recordedAt.getTime() >= cutoff.before) return [];
  return [`${claimOf(noun, link)}, but ${nameOf(cutoff.statement)} is later and does not have it.`];
}

/** The latest cutoff of the checkpoints in `run` that are known not to cover `event`. */
function missedBy({ first, cutoffs }: Run, event: Dated, listings: Listing[]): Cutoff | undefined {
  // A list names only what has moved, so a checkpoint before the run might have covered the event.
  let isNew = first.number === 1 || event.recordedAt.getTime() > Date.parse(first.madeAt);
  let coveredAt = cutoffs.length;
  for (const [checkpoint, sequence] of listings) {
    const place = checkpoint - first.number;
    if (place < 0 || place >= cutoffs.length) continue;
    if (sequence < event.sequence) isNew = true;
    else coveredAt = Math.min(coveredAt, place);
  }
  return isNew ? cutoffs[coveredAt - 1] : undefined;
}

/** Finds what claims to be older than a checkpoint that does not cover it. */
export class Coverage {
  private readonly cutoffs = new Map<number, Cutoff>();
  private readonly runs: Run[] = [];

  /** The readings may come from several journals, which may overlap or leave gaps. */
  constructor(readings: readonly Reading[]) {
    const listed = new Map<number, Statement>();
    for (const { statement, hasList, isOnTime } of readings) {
      if (isOnTime) this.cutoffs.set(statement.number, cutoffOf(statement));
      if (hasList) listed.set(statement.number, statement);
    }
    for (const statement of [...listed.values()].sort((a, b) => a.number - b.number)) {
      const previous = listed.get(statement.number - 1);
      if (!previous || digestOfStatement(previous) !== statement.previous) {
        this.runs.push({ first: statement, cutoffs: [] });
      }
      const { cutoffs } = this.runs.at(-1)!;
      const [latest, own] = [cutoffs.at(-1), this.cutoffs.get(statement.number)];
      cutoffs.push(own && (!latest || own.before > latest.before) ? own : latest);
    }
  }

  /** Whether nothing can hide before or between the lists. */
  get isWhole(): boolean {
    return this.runs.length === 1 && this.runs[0]!.first.number === 1;
  }

  eventFaults(events: readonly Dated[], listings: Listing[]): string[] {
    return events.flatMap((event) =>
      this.runs
        .flatMap((run) => faultsOf('event', event, missedBy(run, event, listings)))
        .slice(-1),
    );
  }

  /** A statement counts the acts on the agreement itself, so these need no list. */
  actFaults(acts: readonly Dated[]): string[] {
    const cutoffs = [...this.cutoffs.values()].sort((a, b) => a.before - b.before);
    return acts.flatMap((act) => {
      const missed = cutoffs.findLast(({ statement }) => statement.agreementActs < act.sequence);
      return faultsOf('act', act, missed);
    });
  }
}
