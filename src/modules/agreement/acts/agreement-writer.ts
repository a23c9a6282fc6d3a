import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../../platform/database/sql';
import { Idempotency } from '../../../platform/idempotency/idempotency';
import type { ActCall } from './act-route';
import type { AgreementActDto, AgreementActInputDto } from './act.dto';
import { type Acting, beginAct } from './acting';
import { readActs } from './read-acts';
import type { Viewpoint } from './viewpoint';

@Injectable()
export class AgreementWriter {
  constructor(private readonly idempotency: Idempotency) {}

  /** Performs one act in a transaction, and answers with its subject as it now stands. */
  act<Subject extends { id: string }, Answer extends object>(
    { caller, keyed }: ActCall,
    input: AgreementActInputDto,
    perform: (tx: Transaction, acting: Acting) => Promise<Subject>,
    describe: (subject: Subject, acts: AgreementActDto[], viewpoint: Viewpoint) => Answer,
  ): Promise<Answer> {
    return this.idempotency.once(caller, keyed, async (tx) => {
      const acting = await beginAct(tx, caller, input);
      const subject = await perform(tx, acting);
      const actsOf = await readActs(tx, [subject]);
      return describe(subject, actsOf(subject.id), acting);
    });
  }
}
