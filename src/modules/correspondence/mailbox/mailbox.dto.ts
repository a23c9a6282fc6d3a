import { ApiProperty } from '@nestjs/swagger';
import { AFlag, AnInstant, AText, OneOf } from '../../../platform/http/properties';

const READINGS = ['off', 'on', 'failing', 'stopped'] as const;

export class MailboxDto {
  @OneOf(READINGS, {
    description: '`stopped`: a mailbox is awaited, and no instance is reading it.',
  })
  reading!: (typeof READINGS)[number];
  @AnInstant({ nullable: true, description: 'The end of the last complete reading, in real time.' })
  readAt!: Date | null;
  @AText({ nullable: true }) failure!: string | null;
  @ApiProperty({ type: [String], description: 'The addresses that your letters give for a reply.' })
  replyTo!: string[];
  @AFlag({ description: 'Letters are mailed, and your side has no mailbox for the replies.' })
  repliesGoNowhere!: boolean;
  @AFlag({
    description: 'Letters are mailed from an address on localhost, which no bounce reaches.',
  })
  bouncesGoNowhere!: boolean;
}
