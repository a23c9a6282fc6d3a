import { type FieldIssue, Problem } from '../../../../platform/problems/problem';
import type { Day } from '../../../../domain/procedure/calendar';
import { statusOn } from '../../../../domain/procedure/standing';
import type { Dossier } from '../../../requests/history/dossier';
import { foldText } from '../../../../platform/validation/fold-text';
import type { ReadAnswer } from '../../reading/read-answers';
import { toAscii } from '../../writing/form/ascii';
import type { AnswerRowDto } from './answer-import.dto';

/** The form has five decimals. */
const SAME_FREQUENCY_MHZ = 1e-4;

/** The request as the response found it, and what the procedure made of the response. */
export interface Attempt {
  before: Dossier;
  result: Dossier | Problem;
  today: Day;
}

const NO_SUCH_REQUEST: FieldIssue = {
  field: 'reference',
  code: 'answer-unmatched',
  message: 'is not the reference of any request',
};

const ALREADY_RECORDED: FieldIssue = {
  field: 'row',
  code: 'answer-already-recorded',
  message: 'This response is already on record, and is not recorded again.',
};

const SETS_ASIDE: FieldIssue = {
  field: 'row',
  code: 'answer-sets-aside',
  message:
    'Received on that day, this response sets aside what followed: a reminder or a deemed agreement.',
};

/** A slip in a reference would put a response on another request: the station must match too. */
function compareStations(
  { name, frequencyMhz }: ReadAnswer,
  { particulars }: Dossier,
  row: AnswerRowDto,
): void {
  const ours = particulars.station;
  if (frequencyMhz && Math.abs(frequencyMhz - ours.frequencyMhz) > SAME_FREQUENCY_MHZ) {
    const message = `The record is for ${frequencyMhz} MHz, and the request for ${ours.frequencyMhz} MHz.`;
    const params = { theirs: frequencyMhz, ours: ours.frequencyMhz };
    row.errors.push({ field: 'row', code: 'answer-other-frequency', message, params });
  }
  if (!foldText(toAscii(ours.name)).startsWith(foldText(toAscii(name)))) {
    const message = `The record names the station "${name}", and the request "${ours.name}".`;
    const params = { theirs: name, ours: ours.name };
    row.warnings.push({ field: 'row', code: 'answer-other-name', message, params });
  }
}

function isOnRecord({ outcome, text }: ReadAnswer, { state }: Dossier): boolean {
  const recorded = state.outcome;
  if (recorded?.status !== outcome) return false;
  // The text on record may have been typed from the letter, of which the form holds the start.
  return foldText(toAscii(recorded.text ?? '')).startsWith(foldText(toAscii(text)));
}

/** `textErrors` count only for a response that is new. */
export function judgeAnswer(
  answer: ReadAnswer,
  textErrors: FieldIssue[],
  attempt?: Attempt,
): AnswerRowDto {
  const { frequencyMhz, errors, ...read } = answer;
  const row: AnswerRowDto = {
    ...read,
    request: null,
    isNew: false,
    errors: [...errors],
    warnings: [],
  };
  if (!attempt) return errors.length > 0 ? row : { ...row, errors: [NO_SUCH_REQUEST] };

  const { before, result, today } = attempt;
  const { station, operator } = before.particulars;
  const status = statusOn(before.state, today);
  row.request = {
    id: before.id,
    name: station.name,
    operator: operator?.name ?? null,
    station,
    status,
  };
  compareStations(answer, before, row);
  if (!(result instanceof Problem)) {
    row.errors.push(...textErrors);
    row.isNew = row.errors.length === 0;
    if (result.head.type === 'set-aside') row.warnings.push(SETS_ASIDE);
  } else if (isOnRecord(answer, before)) {
    row.warnings.push(ALREADY_RECORDED);
  } else {
    const { code, message, extras } = result;
    row.errors.push(...(extras.errors ?? [{ field: 'row', code, message, params: extras.params }]));
  }
  return row;
}
