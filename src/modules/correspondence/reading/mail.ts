export const LIMITS = {
  bytes: 20 * 1024 * 1024,
  headerBytes: 256 * 1024,
  parts: 200,
  depth: 10,
  /** How many enclosed mails are opened. */
  enclosed: 10,
  /** Of its text. */
  characters: 2_000_000,
};

/** Why only the header of a mail could be read, if that. */
export const FAULTS = ['too-large', 'too-many-parts', 'nested-too-deep', 'unreadable'] as const;
export type Fault = (typeof FAULTS)[number];

/** `automatic` is an out-of-office reply or a receipt, and `delay` says that a mail is still on its way. */
export const KINDS = ['ordinary', 'automatic', 'bounce', 'delay'] as const;
export type Kind = (typeof KINDS)[number];

/** `answers` and `requests` are T/R 25-08 forms, and a `table` may list stations. */
export const PART_KINDS = ['answers', 'requests', 'table', 'other'] as const;

export interface Part {
  filename: string;
  type: string;
  size: number;
  sha256: string;
  kind: (typeof PART_KINDS)[number];
}

/** What a mail is matched by. */
export interface Clues {
  /** The mails that it answers, or reports on. */
  thread: string[];
  /** What is written like one of our references, in its subject, its text and its files. */
  references: string[];
  /** The same texts, as `wordsOf` gives them, to look for the other side's references. */
  words: string;
}

/** A mail as it was parsed. Its texts can be stored as they are. */
export interface Mail extends Clues {
  /** The same for two copies of one mail, whichever way each came. */
  fingerprint: string;
  /** Here and in `thread`, what stands before the @ of a Message-ID. */
  ownId: string | null;
  /** In lower case, and empty if it has none. */
  sender: string;
  senderName: string;
  /** The domains of the addresses in its text, and of those that it gives as a mail's sender. */
  quoted: { all: string[]; senders: string[] };
  subject: string;
  /** Here and in `parts`, what the mails that it encloses hold comes after its own. */
  text: string;
  parts: (Part & { content: Uint8Array })[];
  ownParts: number;
  /** It encloses a document in which no reference was looked for. */
  hasUnsearched: boolean;
  kind: Kind;
  /** It says that a program sent it, which may still be carrying an officer's answer. */
  isMachineMade: boolean;
  /** For a bounce, what the mail server said. */
  diagnosis: string | null;
  /** What the mails that it encloses are about. */
  enclosed: Clues;
  fault: Fault | null;
}
