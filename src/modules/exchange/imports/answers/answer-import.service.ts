import { Injectable } from '@nestjs/common';
import type { Caller } from '../../../accounts/caller';
import { authorityOf } from '../../../agreement/authority';
import { readOccasion } from '../../../agreement/occasion';
import { storeAttachment } from '../../../attachments/attachments';
import { Database } from '../../../../platform/database/database';
import { Idempotency } from '../../../../platform/idempotency/idempotency';
import { neighbourOf } from '../../../../domain/procedure/parties';
import { parseFills, parseSkippedRows, refuseAbsentRows } from '../../reading/corrections';
import type { ReadAnswer } from '../../reading/read-answers';
import { ReaderThreads } from '../threads/reader-threads';
import { hasErrors, nothingLeft, RowsRefused } from '../transfer/rows-refused';
import type { Upload } from '../transfer/upload';
import type { AnswerImportDto, AnswerImportQueryDto } from './answer-import.dto';
import { recordAnswers } from './record-answers';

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
    authorityOf(caller, authority, await readOccasion(this.database));
    const { warnings, rows: read } = await this.threads.readAnswers(file);
    const answers = corrected(read, options);
    if (commit && answers.length === 0) throw nothingLeft();

    return this.idempotency.once(caller, commit ? keyed : null, async (tx) => {
      await tx.query('SAVEPOINT answers');
      const attachments = commit ? [await storeAttachment(tx, caller, filename, file)] : [];
      const rows = await recordAnswers(tx, caller, answers, { ...authority, attachments });
      const preview = { committed: false, warnings, rows };
      if (commit && hasErrors(preview)) throw new RowsRefused(preview);
      if (commit && rows.some(({ isNew }) => isNew)) return { ...preview, committed: true };
      await tx.query('ROLLBACK TO answers');
      return preview;
    });
  }
}
