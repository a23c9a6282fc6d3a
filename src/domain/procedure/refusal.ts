type Params = Record<string, string | number>;

/** Why an act cannot be done. `params` holds the days and names that the message quotes. */
export type Refusal = { code: string; message: string; params: Params } & (
  | { ground: 'not-your-act' | 'no-such-thing' | 'not-in-this-state' }
  | { ground: 'bad-field'; field: string }
);

export function notYourAct(message: string, params: Params = {}): Refusal {
  return { ground: 'not-your-act', code: 'not-your-act', message, params };
}

export function noSuch(what: string): Refusal {
  return { ground: 'no-such-thing', code: 'not-found', message: `No such ${what}.`, params: {} };
}

export function notNow(code: string, message: string, params: Params = {}): Refusal {
  return { ground: 'not-in-this-state', code, message, params };
}

export function badField(
  field: string,
  code: string,
  message: string,
  params: Params = {},
): Refusal {
  return { ground: 'bad-field', field, code, message, params };
}

export function isRefusal(value: object): value is Refusal {
  return 'ground' in value;
}
