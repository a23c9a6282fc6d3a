import type { DocumentFile } from '../../../../platform/files/file';
import type { Language } from '../../../../domain/procedure/language';

export interface ListItem {
  title: string;
  url?: string;
}

/** What a mail is made of. Every string is plain text: only the two renderers know of markup. */
export type Block =
  | { type: 'heading' | 'subheading' | 'paragraph' | 'quote' | 'alert'; text: string }
  | { type: 'facts'; rows: [label: string, value: string][] }
  | { type: 'list'; items: ListItem[] }
  | { type: 'button'; text: string; url: string };

/** A formal letter has one part in each language of the agreement. */
export interface Part {
  language: Language;
  blocks: Block[];
}

export interface MailContent {
  subject: string;
  parts: Part[];
  enclosures?: DocumentFile[];
}

/** What surrounds the content of every mail. */
export interface Frame {
  language: Language;
  strapline: string;
  sandboxNotice: string | undefined;
  footer: string;
  settingsLink: { text: string; url: string } | undefined;
}
