import { dayOf } from '../../../domain/procedure/calendar';
import { contraryReceipt } from '../../../domain/procedure/fold';
import type { Language } from '../../../domain/procedure/language';
import { statusOn } from '../../../domain/procedure/standing';
import { versionOf } from '../../../domain/procedure/version';
import { Problem } from '../../../platform/problems/problem';
import type { Occasion } from '../../agreement/occasion.service';
import { type Dossier, siteOf } from '../history/dossier';
import type { Surroundings } from '../history/surroundings';
import { holdViews } from '../views/request-view';
import { procedureWarnings } from '../views/request-warnings';
import type { BulkEffectDto, BulkProblemDto, BulkResultDto } from './bulk.dto';

export interface Attempt {
  request: string;
  found: Dossier | undefined;
  result: Dossier | Problem;
  /** Those of the request as the attempt left it. */
  around: Surroundings | undefined;
}

export function bulkResult(
  { request, found, result, around }: Attempt,
  occasion: Occasion,
  language: Language,
): BulkResultDto {
  const subject = found
    ? {
        id: found.id,
        reference: found.particulars.reference,
        stationName: found.particulars.station.name,
        siteId: siteOf(found),
        version: versionOf(found.events),
        marginDb: around!.marginDb,
      }
    : null;
  if (result instanceof Problem)
    return { request, id: null, status: null, problem: problemIn(result), subject, effect: null };
  const status = statusOn(result.state, dayOf(occasion.now));
  const effect = effectOn(result, around!, occasion, language);
  return { request, id: result.id, status, problem: null, subject, effect };
}

export function problemIn({ status, code, message: detail, extras }: Problem): BulkProblemDto {
  return { status, code, detail, params: extras.params ?? {}, errors: extras.errors ?? [] };
}

function effectOn(
  dossier: Dossier,
  around: Surroundings,
  occasion: Occasion,
  language: Language,
): BulkEffectDto {
  const { events, head, state } = dossier;
  const { type, data } = events.findLast(({ administration }) => administration)!;
  const answered =
    type === 'question-answered' && state.questions.find(({ id }) => id === data.questionId);
  return {
    type,
    data,
    setAside: head.type === 'set-aside' ? head.data.events.map((event) => event.type) : [],
    question: answered ? answered.text : null,
    clearance: around.clearance,
    overrules: type === 'confirmed' && contraryReceipt(events) !== undefined,
    superseded: around.supersededBy !== null,
    holds: holdViews(around, language),
    warnings: procedureWarnings(dossier, around, occasion),
  };
}
