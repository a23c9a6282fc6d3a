/** A finished document, to be downloaded or attached to a mail. */
export interface DocumentFile {
  filename: string;
  type: string;
  body: Buffer;
}
