import { invalid } from '../../../platform/problems/problem';
import { foldText } from '../../../platform/validation/fold-text';

/** Argon2id with 19 MiB and two passes, as OWASP's password storage guidance gives. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** `é` is the same password however a keyboard composes it. */
function composed(password: string): string {
  return password.normalize('NFC');
}

async function hashPassword(password: string): Promise<string> {
  const { hash } = await import('@node-rs/argon2');
  return hash(composed(password), COST);
}

/** Takes as long with no stored hash, so that timing does not tell which accounts exist. */
export async function passwordMatches(stored: string | null, password: string): Promise<boolean> {
  if (stored === null) {
    await hashPassword(password);
    return false;
  }
  const { verify } = await import('@node-rs/argon2');
  return verify(stored, composed(password));
}

/** What a guesser would try first here, with the keyboard's runs. */
const OBVIOUS = `bidasoa bidassoa administration administracion coordination coordinacion
  france francia espagne espana anfr setsi umts password motdepasse contrasena admin
  azertyuiop qwertyuiop azerty qwerty abcdefghijklm 1234567890 123456`.split(/\s+/);

/** What must remain of a password once all that is obvious is taken out. */
const MIN_DISTINCT_CHARACTERS = 6;

interface Holder {
  email: string;
  name: string;
}

/** Among the 49,000 most used, as it is or with digits and signs added at either end. */
async function isCommon(password: string): Promise<boolean> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  const folded = foldText(password);
  const core = folded.replace(/^\P{L}+|\P{L}+$/gu, '');
  return dictionary['passwords-common'].some((common) => common === folded || common === core);
}

function isObvious(password: string, { email, name }: Holder): boolean {
  const ownWords = foldText(`${email} ${name}`).match(/[\p{L}\p{N}]{4,}/gu) ?? [];
  const rest = [email, ...OBVIOUS, ...ownWords].reduce(
    (left, word) => left.replaceAll(word, ''),
    foldText(password),
  );
  return new Set(rest).size < MIN_DISTINCT_CHARACTERS;
}

/** Refuses a password that is easy to guess. */
export async function hashNewPassword(password: string, holder: Holder): Promise<string> {
  if (!isObvious(password, holder) && !(await isCommon(password))) return hashPassword(password);
  const message = 'is too easy to guess: try a few unrelated words';
  throw invalid([{ field: 'password', code: 'password-guessable', message }]);
}
