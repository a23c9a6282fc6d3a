import { isEmail, isString } from 'class-validator';
import { cleanLine, cleanText } from './clean-text';
import type { Fault, Rule } from './rule';

export interface TextLimits {
  max: number;
  /** 1 unless given. With 0, blank text is accepted. */
  min?: number;
  /** Allows line breaks and tabs. */
  multiline?: boolean;
}

// PostgreSQL cannot store NUL, UTF-8 cannot hold a lone surrogate, XML cannot hold the last two.
const NEVER_ALLOWED = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;
// A change of direction would make a name read otherwise than it is stored.
const NOT_IN_ONE_LINE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF\u2028-\u202E\u2066-\u2069]/u;
const VISIBLE = /[^\s\p{Cf}]/u;
const MAX_EMAIL_LENGTH = 254;

function countCharacters(value: string): number {
  return value.length - (value.match(/[\uD800-\uDBFF]/g)?.length ?? 0);
}

function codePointOf(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function text({ max, min = 1, multiline = false }: TextLimits): Rule {
  const forbidden = multiline ? NEVER_ALLOWED : NOT_IN_ONE_LINE;
  const clean = multiline ? cleanText : cleanLine;
  return {
    schema: { type: String, minLength: min, maxLength: max },
    read: (sent) => (isString(sent) ? clean(sent) : sent),
    check(value): Fault | undefined {
      if (!isString(value)) return { code: 'not-text', message: 'must be text' };
      const found = forbidden.exec(value);
      if (found) {
        const character = codePointOf(found[0]);
        const message = `must not contain the control character ${character}`;
        return { code: 'control-character', message, params: { character } };
      }
      if (min > 0 && !VISIBLE.test(value)) return { code: 'blank', message: 'must not be blank' };
      const length = countCharacters(value);
      if (length > max) {
        const message = `must be at most ${max} characters long`;
        return { code: 'too-long', message, params: { max } };
      }
      if (length < min) {
        const message = `must be at least ${min} characters long`;
        return { code: 'too-short', message, params: { min } };
      }
      return undefined;
    },
  };
}

export function emailAddress(): Rule {
  const line = text({ max: MAX_EMAIL_LENGTH });
  return {
    schema: { type: String, format: 'email', maxLength: MAX_EMAIL_LENGTH },
    read: line.read,
    check: (value, siblings) =>
      line.check(value, siblings) ??
      (isEmail(value, { require_tld: false })
        ? undefined
        : { code: 'not-an-email', message: 'must be an e-mail address' }),
  };
}
