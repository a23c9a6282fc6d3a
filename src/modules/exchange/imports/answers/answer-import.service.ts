import { Injectable } from '@nestjs/common';
import { dayOf } from '../../../../domain/procedure/calendar';
import { neighbourOf } from '../../../../domain/procedure/parties';
import { Database } from '../../../../platform/database/database';
import { Idempotency } from '../../../../platform/idempotency/idempotency';
import { validate } from '../../../../platform/validation/validate';
import type { Caller } from '../../../accounts/caller';
import { authorityOf } from '../../../agreement/authority';
import { OccasionService } from '../../../agreement/occasion.service';
import { AttachmentsService } from '../../../attachments/attachments.service';
import { RespondDto } from '../../../requests/api/act-bodies.dto';
import { DossiersRepository } from '../../../requests/storage/dossiers.repository';
import {
  type Formalities,
  type Instruction,
  RecordingService,
} from '../../../requests/writing/recording.service';
import { parseFills, parseSkippedRows, refuseAbsentRows } from '../../reading/corrections';
import type { ReadAnswer } from '../../reading/read-answers';
import { ReaderThreads } from '../threads/reader-threads';
import { hasErrors, nothingLeft, RowsRefused } from '../transfer/rows-refused';
import type { Upload } from '../transfer/upload';
import type { AnswerImportDto, AnswerImportQueryDto, AnswerRowDto } from './answer-import.dto';
import { judgeAnswer } from './judge-answer';

const ANSWERS_PER_STEP = 500;

function corrected(answers: ReadAnswer[], { fill, skip }: AnswerImportQueryDto): ReadAnswer[] {
  const fills = parseFills(fill, ['text'], 'text=…');
  const skippedRows = parseSkippedRows(skip);
  refuseAbsentRows({ fills, skippedRows }, new Set(answers.map(({ row }) => row)));
  const texts = new Map(fills.map(({ row, value }) => [row, value]));
  const skipped = new Set(skippedRows);
  return answers
    .filter(({ row }) => !skipped.has(row))
    .map((answer) => {
      const forAll = answer.outcome === 'agreed' ? '' : (texts.get(undefined) ?? '');
      return { ...answer, text: texts.get(answer.row) ?? (answer.text || forAll) };
    });
}

@Injectable()
export class AnswerImportService {
  constructor(
    private readonly database: Database,
    private readonly idempotency: Idempotency,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
    private readonly attachments: AttachmentsService,
    private readonly occasions: OccasionService,
    private readonly threads: ReaderThreads,
  ) {}

  /** A preview is the commit itself, undone: the two cannot disagree. */
  async run(
    caller: Caller,
    { file, options, keyed }: Upload<AnswerImportQueryDto>,
  ): Promise<AnswerImportDto> {
    const { commit, occurredOn, filename = 'answers.txt' } = options;
    const authority = {
      onBehalfOf: options.onBehalfOf ?? neighbourOf(caller.administration),
      occurredOn,
    };
    authorityOf(caller, authority, await this.occasions.read());
    const { warnings, rows: read } = await this.threads.readAnswers(file);
    const answers = corrected(read, options);
    if (commit && answers.length === 0) throw nothingLeft();

    const attempt = async (): Promise<AnswerImportDto> => {
      const attachments = commit ? [await this.attachments.store(caller, filename, file)] : [];
      const rows = await this.record(caller, answers, { ...authority, attachments });
      const preview = { committed: false, warnings, rows };
      if (commit && hasErrors(preview)) throw new RowsRefused(preview);
      return { ...preview, committed: Boolean(commit) && rows.some(({ isNew }) => isNew) };
    };
    return this.idempotency.once(caller, commit ? keyed : null, () =>
      this.database.rehearse(attempt, ({ committed }) => committed),
    );
  }

  /** Puts each answer through the write path, and says what came of it. */
  private async record(
    caller: Caller,
    answers: ReadAnswer[],
    formalities: Formalities,
  ): Promise<AnswerRowDto[]> {
    const ids = await this.dossiers.identify(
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
        ({ outcome, answer }) =>
          validate(RespondDto, { outcome, text: answer.text || null }).errors,
      );
      const orders = some.map(({ id, outcome, answer }, index): Instruction => {
        // A bad text fails the whole import, and must not reach the database meanwhile.
        const text = textErrors[index]?.length ? '?' : answer.text || null;
        return { request: id, act: { name: 'respond', outcome, text } };
      });
      const { results, found, occasion } = await this.recording.perform(
        caller,
        orders,
        formalities,
      );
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
}
