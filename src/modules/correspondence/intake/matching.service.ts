import { Injectable } from '@nestjs/common';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Clues, Mail } from '../reading/mail';
import { isDistinctive, wordsOf } from '../reading/references';
import { MatchingRepository, type SentMail } from './matching.repository';

export interface Match {
  /** The Administrations as whose mail it counts. Nothing proves it: a sender can be forged. */
  from: Country[];
  /** Those whose mail it seems to forward. */
  forwards: Country[];
  /** Our mails that it answers, or reports on. */
  answers: SentMail[];
  requestIds: string[];
}

function domainOf(address: string): string {
  return address.slice(address.lastIndexOf('@') + 1).toLowerCase();
}

@Injectable()
export class MatchingService {
  constructor(
    private readonly register: MatchingRepository,
    private readonly administrations: AdministrationsService,
  ) {}

  /** A notice to our own official mailbox comes back, where that is the mailbox which is read. */
  async isOurOwn({ ownId }: Mail): Promise<boolean> {
    return ownId !== null && (await this.register.sentMails([ownId])).length > 0;
  }

  async match(mail: Mail): Promise<Match> {
    const { thread, sender, quoted, enclosed, hasUnsearched } = mail;
    const answers = await this.register.sentMails(thread);
    const sides = await this.administrations.all();
    const isAmong = (side: Country, domains: string[]): boolean => {
      const { email } = sides[side];
      return email !== null && domains.some((one) => `.${one}`.endsWith(`.${domainOf(email)}`));
    };
    const from = COUNTRIES.filter(
      (side) => isAmong(side, [domainOf(sender)]) || answers.some((sent) => sent.side === side),
    );
    const answered = answers.flatMap(({ about }) => about.map(({ requestId }) => requestId));
    const matched = [...new Set([...answered, ...(await this.namedBy(mail))])];
    const undecided = await this.register.undecidedAmong(matched);
    // An old letter is often answered with a new matter, in a file that is not searched.
    const isAboutAnother = matched.length === 0 || (undecided.length === 0 && hasUnsearched);
    // An enclosed mail may be an old one too. So it adds to a match, and never makes one.
    const inside = enclosed.words.trim() ? await this.namedBy(enclosed) : [];
    const more = [...inside, ...(await this.register.undecidedAmong(inside))];
    const cited = matched.length + inside.length > 0 ? quoted.all : quoted.senders;
    return {
      from,
      forwards: COUNTRIES.filter((side) => isAmong(side, cited)),
      answers,
      requestIds: isAboutAnother ? [] : [...new Set([...matched, ...undecided, ...more])],
    };
  }

  private async namedBy({ thread, references, words }: Clues): Promise<string[]> {
    return this.register.requestsNamed(thread, references, await this.theirsIn(words));
  }

  private async theirsIn(words: string): Promise<string[]> {
    const used = new Set(words.split(' '));
    return (await this.register.theirReferences()).filter((reference) => {
      const wanted = wordsOf(reference);
      const mayBeThere = isDistinctive(wanted) && wanted.split(' ').every((word) => used.has(word));
      return mayBeThere && words.includes(wanted);
    });
  }
}
