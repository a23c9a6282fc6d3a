import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { SecretsKey } from '../../../platform/keys/secrets-key';
import { invalid, Problem } from '../../../platform/problems/problem';
import type { Account } from '../caller';
import { AccountLogService } from '../log/account-log.service';
import type { Origin } from '../log/origin';
import { PasswordsService } from '../passwords/passwords.service';
import { digestOfSecret } from '../secret';
import { SessionsRepository } from '../storage/sessions.repository';
import type {
  ChangeSecondFactorDto,
  RecoveryCodesDto,
  SecondFactorSecretDto,
} from './second-factor.dto';
import type { SecondFactor } from '../storage/second-factor.entity';
import { SecondFactorRepository } from '../storage/second-factor.repository';

const STEP_SECONDS = 30;
/** For a telephone whose clock is a little off, and for the time it takes to type. */
const TOLERANCE_SECONDS = 15;

/** Recovery codes are copied from paper, so they have no `i`, `l`, `o` or `u`. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

/** A code has 140 random bits, which is enough for a fast hash to protect it. */
function newRecoveryCode(): string {
  const group = (): string =>
    Array.from({ length: 7 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

function digestOfRecoveryCode(code: string): string {
  return digestOfSecret(code.toLowerCase().replace(/[\s-]/g, ''));
}

/** What a user shows in order to change their own second factor. */
type Proof = ChangeSecondFactorDto & { tokenCreatedAt: Date | undefined };

function noSecondFactor(): Problem {
  return new Problem(409, 'no-second-factor', 'This account has no second factor.');
}

@Injectable()
export class SecondFactorService {
  constructor(
    private readonly factors: SecondFactorRepository,
    private readonly sessions: SessionsRepository,
    private readonly database: Database,
    private readonly passwords: PasswordsService,
    private readonly log: AccountLogService,
    private readonly key: SecretsKey,
  ) {}

  find(userId: string): Promise<SecondFactor | null> {
    return this.factors.find(userId, { confirmed: true });
  }

  /** Nothing changes for the user until a code made from the new secret is confirmed. */
  async begin(account: Account, currentPassword: string): Promise<SecondFactorSecretDto> {
    await this.passwords.confirm(account, currentPassword);
    const { generateSecret, generateURI } = await import('otplib');
    const secret = generateSecret();
    if (!(await this.factors.begin(account.userId, await this.key.encrypt(secret)))) {
      const detail = 'This account already has a second factor. Remove it first.';
      throw new Problem(409, 'second-factor-exists', detail);
    }
    return { secret, uri: generateURI({ issuer: 'Bidasoa', label: account.email, secret }) };
  }

  confirm(
    origin: Origin,
    account: Account,
    code: string,
    sessionId?: string,
  ): Promise<RecoveryCodesDto> {
    const { userId } = account;
    return this.database.transaction(async () => {
      const factor = await this.factors.find(userId, { confirmed: false });
      if (!factor) throw new Problem(409, 'second-factor-not-begun', 'No set-up is under way.');
      if (!(await this.useCode(factor, code))) {
        throw invalid([{ field: 'code', code: 'wrong-code', message: 'is not the current code' }]);
      }
      await this.factors.confirm(userId);
      await this.log.record(origin, 'second-factor-enabled', account);
      // The other sessions end, because they were opened with the password alone.
      await this.sessions.endAllOf(userId, sessionId);
      return this.replaceRecoveryCodes(userId);
    });
  }

  async renewRecoveryCodes(
    origin: Origin,
    account: Account,
    proof: Proof,
  ): Promise<RecoveryCodesDto> {
    await this.checkProof(account, proof);
    return this.database.transaction(async () => {
      if (!(await this.find(account.userId))) throw noSecondFactor();
      await this.log.record(origin, 'recovery-codes-renewed', account);
      return this.replaceRecoveryCodes(account.userId);
    });
  }

  remove(origin: Origin, account: Account): Promise<void> {
    return this.database.transaction(async () => {
      if (!(await this.factors.remove(account.userId))) throw noSecondFactor();
      await this.log.record(origin, 'second-factor-removed', account);
    });
  }

  async removeOwn(origin: Origin, account: Account, proof: Proof): Promise<void> {
    await this.checkProof(account, proof);
    await this.remove(origin, account);
  }

  removeAndSignOut(origin: Origin, account: Account): Promise<void> {
    return this.database.transaction(async () => {
      await this.remove(origin, account);
      await this.sessions.endAllOf(account.userId);
    });
  }

  /** Accepts a code from the authenticator once, and no older code after it. */
  async useCode(factor: SecondFactor, code: string): Promise<boolean> {
    const token = code.replace(/\s/g, '');
    if (!/^\d{6}$/.test(token)) return false;
    const { verify } = await import('otplib');
    const secret = await this.key.decrypt(factor.secret);
    if (secret === undefined) {
      // The factor stays in force, or losing the key would let a password in by itself.
      const detail =
        'The server lacks the key to your second factor. Give a recovery code, or ask an admin to remove the factor.';
      throw new Problem(409, 'second-factor-unreadable', detail);
    }
    const epoch = Math.floor(Date.now() / 1000);
    const result = await verify({ secret, token, epoch, epochTolerance: TOLERANCE_SECONDS });
    if (!result.valid) return false;
    return this.factors.useStep(factor, Math.floor(epoch / STEP_SECONDS) + result.delta);
  }

  useRecoveryCode({ userId }: SecondFactor, code: string): Promise<boolean> {
    return this.factors.useRecoveryDigest(userId, digestOfRecoveryCode(code));
  }

  /**
   * Programs that were written before a code was asked for keep working with the tokens they have.
   * A later token must give one, or a session could make a token to get round the rule.
   */
  private async checkProof(
    account: Account,
    { currentPassword, code, tokenCreatedAt }: Proof,
  ): Promise<void> {
    const factor = await this.find(account.userId);
    if (!factor) throw noSecondFactor();
    if (code === undefined && !(tokenCreatedAt && tokenCreatedAt < factor.guardedSince)) {
      const message = 'must be a code from your authenticator, or a recovery code';
      throw invalid([{ field: 'code', code: 'second-factor-required', message }]);
    }
    await this.passwords.confirm(account, currentPassword, async () => {
      if (code === undefined) return;
      if ((await this.useCode(factor, code)) || (await this.useRecoveryCode(factor, code))) return;
      const message = 'is wrong, or has already been used';
      throw invalid([{ field: 'code', code: 'wrong-code', message }]);
    });
  }

  private async replaceRecoveryCodes(userId: string): Promise<RecoveryCodesDto> {
    const recoveryCodes = Array.from({ length: 10 }, newRecoveryCode);
    await this.factors.update(userId, { recoveryDigests: recoveryCodes.map(digestOfRecoveryCode) });
    return { recoveryCodes };
  }
}
