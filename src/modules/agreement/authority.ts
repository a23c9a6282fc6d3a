import type { Authority } from '../../domain/procedure/acts';
import type { Day } from '../../domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../../domain/procedure/parties';
import { invalid, Problem } from '../../platform/problems/problem';
import { IsDay, IsOneOf } from '../../platform/validation/decorators';
import { type Caller, isStaff } from '../accounts/caller';
import type { Occasion } from './occasion.service';

/** What any act may add when the other side takes part by correspondence. */
export class AuthorityDto {
  @IsOneOf(COUNTRIES, {
    optional: true,
    nullable: true,
    description: 'Records the act of a side by correspondence.',
  })
  onBehalfOf?: Country | null;

  @IsDay({
    optional: true,
    nullable: true,
    description:
      'With a side by correspondence: the day of receipt, or for a reminder the day of sending.',
  })
  occurredOn?: Day | null;
}

/** Whether the caller enters the acts of a neighbour that takes part by correspondence. */
export function keepsRecord({
  caller,
  absent,
}: {
  caller: Caller;
  absent: Country | null;
}): boolean {
  return isStaff(caller) && absent === neighbourOf(caller.administration);
}

/** Whose act it is. Only the neighbour of an absent side may record for it, or date an act back. */
export function authorityOf(
  caller: Caller,
  { onBehalfOf, occurredOn }: AuthorityDto,
  occasion: Occasion,
): Authority {
  const { absent } = occasion;
  if (!isStaff(caller))
    throw new Problem(403, 'not-your-act', 'Only an Administration may do this.');
  const byCorrespondence = keepsRecord({ caller, absent });
  if (onBehalfOf && !(byCorrespondence && onBehalfOf === absent)) {
    throw new Problem(
      403,
      'takes-part-itself',
      `${onBehalfOf} takes part itself, so no act can be recorded on its behalf.`,
      { params: { administration: onBehalfOf } },
    );
  }
  if (occurredOn && !byCorrespondence) {
    const message = 'is accepted only while the other Administration takes part by correspondence';
    throw invalid([{ field: 'occurredOn', code: 'no-backdating', message }]);
  }
  return {
    ...ownAuthority(caller.administration, occasion),
    administration: onBehalfOf ?? caller.administration,
    occurredOn: occurredOn ?? null,
  };
}

/** For an act that an Administration does today, in its own name. */
export function ownAuthority(administration: Country, { absent, ways }: Occasion): Authority {
  const neighbour = neighbourOf(administration);
  return {
    administration,
    recordedBy: absent === neighbour ? administration : null,
    occurredOn: null,
    inRegister: ways[neighbour] === 'register',
  };
}
