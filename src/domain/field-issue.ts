/** The values that a message was built from, so that a client can word it in its own language. */
export type Params = Record<string, string | number>;

/** An error or a warning about one field. A nested field reads `station.name`. */
export interface FieldIssue {
  field: string;
  code: string;
  message: string;
  params?: Params;
}
