import { type FindOptionsWhere, Repository } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import { occurredTooEarly } from '../../../domain/procedure/circumstances';
import type { Country } from '../../../domain/procedure/parties';
import { notYourAct } from '../../../domain/procedure/refusal';
import type { SignedMark } from '../../../domain/procedure/signed';
import { notFound } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import { isId } from '../../../platform/validation/value-rules';
import type { Caller } from '../../accounts/caller';
import type { Attachment } from '../../attachments/attachments.service';
import { keepsRecord } from '../authority';
import type { Occasion } from '../occasion.service';

/** Who is looking, and when. Statuses and allowed acts follow from it. */
export interface Viewpoint extends Occasion {
  caller: Caller;
}

/** One act under way: whose it is, and the day by which it is judged. */
export interface Acting extends Occasion {
  side: Country;
  day: Day;
}

/** An act that the other side's installation has signed. */
export interface SignedDeed {
  /** The id of its revision or notice, which is the same on both sides. */
  subject: string;
  side: Country;
  /** That side's name, which stands where a user's would. */
  name: string;
  on: Day;
  reason: string | null;
  attachments: Attachment[];
  mark: SignedMark;
}

export function mayActFor(side: Country, viewpoint: Viewpoint): boolean {
  return side === viewpoint.caller.administration || keepsRecord(viewpoint);
}

export function requireNotBefore({ day }: Acting, earliest: Day, what: string): void {
  if (day < earliest) throw problemOf(occurredTooEarly(earliest, what));
}

export function requireSide({ side }: Acting, wanted: Country): void {
  if (side !== wanted) throw problemOf(notYourAct(`Only ${wanted} may do this.`));
}

/** The revision, notice of withdrawal or arrangement that a route's `:id` names. */
export async function findSubject<Subject extends { id: string }>(
  subjects: Repository<Subject>,
  id: string,
  what: string,
): Promise<Subject> {
  const subject = isId(id) && (await subjects.findOneBy({ id } as FindOptionsWhere<Subject>));
  if (!subject) throw notFound(what);
  return subject;
}
