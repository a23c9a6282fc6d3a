/** Argon2id with 19 MiB and two passes, as OWASP's password storage guidance gives. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** `é` is the same password however a keyboard composes it. */
function composed(password: string): string {
  return password.normalize('NFC');
}

export async function hashPassword(password: string): Promise<string> {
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
