import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import type { Transaction } from '../../database/sql';
import type { KeyedCall } from '../../idempotency/call';
import { Idempotency } from '../../idempotency/idempotency';
import type { AgreementActDto, AgreementActInputDto } from './act.dto';
import { type Acting, beginAct } from './acting';
import { readActs } from './read-acts';
import type { Viewpoint } from './viewpoint';

@Injectable()
export class AgreementWriter {
  constructor(private readonly idempotency: Idempotency) {}

  /** Performs one act in a transaction, and answers with its subject as it now stands. */
  act<Subject extends { id: string }, Answer extends object>(
    caller: Caller,
    call: KeyedCall | null,
    input: AgreementActInputDto,
    perform: (tx: Transaction, acting: Acting) => Promise<Subject>,
    describe: (subject: Subject, acts: AgreementActDto[], viewpoint: Viewpoint) => Answer,
  ): Promise<Answer> {
    return this.idempotency.once(caller, call, async (tx) => {
      const acting = await beginAct(tx, caller, input);
      const subject = await perform(tx, acting);
      const actsOf = await readActs(tx, [subject]);
      return describe(subject, actsOf(subject.id), acting);
    });
  }
}
