import type { Caller } from '../../../accounts/caller';
import type { Transaction } from '../../../../platform/database/sql';
import { dayOf } from '../../../../domain/procedure/calendar';
import { RespondDto } from '../../../requests/api/act-bodies.dto';
import { identifyRequests } from '../../../requests/storage/identify-requests';
import type { Formalities } from '../../../requests/writing/formalities';
import { type Instruction, performActs } from '../../../requests/writing/perform-acts';
import { validate } from '../../../../platform/validation/validate';
import type { ReadAnswer } from '../../reading/read-answers';
import type { AnswerRowDto } from './answer-import.dto';
import { judgeAnswer } from './judge-answer';

const ANSWERS_PER_STEP = 500;

/** Puts each answer through the write path, and says what came of it. The caller may roll back. */
export async function recordAnswers(
  tx: Transaction,
  caller: Caller,
  answers: ReadAnswer[],
  formalities: Formalities,
): Promise<AnswerRowDto[]> {
  const ids = await identifyRequests(
    tx,
    caller,
    answers.map(({ reference }) => reference),
  );
  // By id, the order in which every writer takes its locks.
  const matched = answers
    .flatMap((answer, index) => {
      const { outcome, errors } = answer;
      const id = ids[index];
      return id && outcome && errors.length === 0 ? [{ id, outcome, answer }] : [];
    })
    .sort((a, b) => Number(a.id > b.id) - Number(a.id < b.id));

  const judged = new Map<ReadAnswer, AnswerRowDto>();
  for (let start = 0; start < matched.length; start += ANSWERS_PER_STEP) {
    const some = matched.slice(start, start + ANSWERS_PER_STEP);
    const textErrors = some.map(
      ({ outcome, answer }) => validate(RespondDto, { outcome, text: answer.text || null }).errors,
    );
    const orders = some.map(({ id, outcome, answer }, index): Instruction => {
      // A bad text fails the whole import, and must not reach the database meanwhile.
      const text = textErrors[index]?.length ? '?' : answer.text || null;
      return { request: id, act: { name: 'respond', outcome, text } };
    });
    const { results, found, occasion } = await performActs(tx, caller, orders, formalities);
    for (const [index, { answer }] of some.entries()) {
      const attempt = {
        before: found[index]!,
        result: results[index]!,
        today: dayOf(occasion.now),
      };
      judged.set(answer, judgeAnswer(answer, textErrors[index]!, attempt));
    }
  }
  return answers.map((answer) => judged.get(answer) ?? judgeAnswer(answer, []));
}
