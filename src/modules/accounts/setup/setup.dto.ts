import { AFlag, AText, OneOf, Shaped } from '../../../platform/http/properties';

export const PRESENCES = ['none', 'invited', 'present'] as const;
export type Presence = (typeof PRESENCES)[number];

const NEIGHBOURS = [...PRESENCES, 'by-correspondence'] as const;

/** For a POSIX shell on the server's machine. None holds a password. */
export class HostCommandsDto {
  @AText({ description: 'Starts the server as it is now, less the settings of mail.' })
  serve!: string;

  @AText({ description: "Invites the neighbour's admin, given `--email` and `--name`." })
  inviteNeighbour!: string;

  @AText({ description: 'Makes a new link for a user, given `--email`.' })
  renewLink!: string;

  @AText({ description: 'Makes the neighbour take part by correspondence, given `--email`.' })
  byCorrespondence!: string;
}

export class SetupDto {
  @OneOf(PRESENCES, { description: 'The other admins and officers of your side.' })
  colleagues!: Presence;

  @AFlag({ description: 'Your side has an operator.' })
  operators!: boolean;

  @AText({ nullable: true, description: "Your side's official mailbox." })
  mailbox!: string | null;

  @AFlag({ description: 'The server has a mail server to send through.' })
  mail!: boolean;

  @OneOf(NEIGHBOURS, { description: 'The admins and officers of the other side.' })
  neighbour!: (typeof NEIGHBOURS)[number];

  @Shaped(HostCommandsDto)
  commands!: HostCommandsDto;
}

export class AdminDto {
  @AText() name!: string;
  @AText() email!: string;
}

export class AdminsDto {
  @Shaped([AdminDto], { description: 'Those who can sign in, by name.' })
  items!: AdminDto[];
}
