import { PageQuery } from '../../../platform/http/paging';
import type { Day } from '../../../domain/procedure/calendar';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { DIFFERENCE_CODES, type DifferenceCode } from '../../../domain/procedure/signed';
import { HOLD_CODES, type HoldCode, type Status, STATUSES } from '../../../domain/procedure/state';
import { IntersectionType } from '@nestjs/swagger';
import {
  Follows,
  IsDay,
  IsId,
  IsOneOf,
  IsQueryFlag,
  IsQueryList,
  IsQueryNumber,
  IsText,
} from '../../../platform/validation/decorators';
import type { Rule } from '../../../platform/validation/rule';
import { id } from '../../../platform/validation/value-rules';
import { type Triage, TRIAGES } from '../entities/handling.entity';

const DIRECTIONS = ['incoming', 'outgoing'] as const;
const AWAITED = ['consent', 'answer', 'rectification', 'dispatch'] as const;
const SERVICES = ['on-air', 'not-on-air', 'ended', 'late', 'uncleared'] as const;
export const SORTS = [
  'newest',
  'oldest',
  'due',
  'name',
  'margin',
  'margin-desc',
  'concerned',
] as const;
export type Sort = (typeof SORTS)[number];

const optional = true;

const handlerName: Rule = {
  schema: { type: String },
  check: (value, siblings) =>
    value === 'me' || value === 'none' ? undefined : id().check(value, siblings),
};

export class RequestFilters {
  @IsQueryList(STATUSES, { optional, description: 'One status, or several with commas.' })
  status?: Status[];

  @IsQueryList(CLEARANCES, { optional, description: 'One clearance, or several with commas.' })
  clearance?: Clearance[];

  @IsQueryList(HOLD_CODES, {
    optional,
    description: 'Held by one of these, or open and going to be if silence makes it positive.',
  })
  hold?: HoldCode[];

  @IsQueryList(DIFFERENCE_CODES, {
    optional,
    description: "The other side's own installation is at odds with this one on one of these.",
  })
  difference?: DifferenceCode[];

  @IsOneOf(DIRECTIONS, { optional, description: "Seen from the caller's Administration." })
  direction?: (typeof DIRECTIONS)[number];

  @IsText({ max: 100, optional, description: "An operator's name, in any case." })
  operator?: string;

  @IsDay({ optional, description: 'Open requests whose last day is before this day.' })
  dueBefore?: Day;

  @IsText({
    max: 100,
    min: 0,
    optional,
    description:
      "Part of a station's name, a reference or an operator. Case, accents and hyphens are ignored.",
  })
  q?: string;

  @IsOneOf(AWAITED, {
    optional,
    description:
      "Waiting for the caller's consent to an extension, its answer to a question, its decision on a rectification, or the dispatch of one of its letters.",
  })
  awaiting?: (typeof AWAITED)[number];

  @IsQueryFlag({
    optional,
    description: 'Whether a later request of its line has taken its place.',
  })
  superseded?: boolean;

  @IsQueryFlag({
    optional,
    description:
      'Whether a deemed agreement or an entry into service was set aside, a consent struck out or an outcome rectified to a refusal, and no plain agreement has followed.',
  })
  reversed?: boolean;

  @IsDay({ optional, description: 'The agreement in force of its line at the end of this day.' })
  inForceOn?: Day;

  @IsOneOf(SERVICES, {
    optional,
    description:
      '`not-on-air` has yet to enter service. `late` is also cleared and past its planned date. `uncleared` is on air without a clearance.',
  })
  service?: (typeof SERVICES)[number];

  @IsId({ optional })
  batch?: string;

  @IsQueryFlag({ optional, description: 'Whether it was lodged in a batch.' })
  batched?: boolean;

  @IsText({ max: 80, optional, description: "A request's `siteId`." })
  site?: string;

  @Follows(handlerName, { optional, description: "For staff: `me`, `none` or a colleague's id." })
  handler?: string;

  @IsOneOf(TRIAGES, { optional, description: 'For staff.' })
  triage?: Triage;

  @IsQueryNumber(-1000, 1000, {
    optional,
    description: 'Screened with at least this margin, in dB.',
  })
  marginMin?: number;

  @IsQueryNumber(-1000, 1000, {
    optional,
    description: 'Screened with a margin below this, in dB.',
  })
  marginMax?: number;

  @IsOneOf(SORTS, {
    optional,
    description:
      '`newest` by default. `due` puts closed requests last, and the two by margin those not yet screened. `concerned`, for staff, puts first the incoming requests that concern most of their own stations.',
  })
  sort?: Sort;
}

export class RequestsQuery extends IntersectionType(RequestFilters, PageQuery) {}
