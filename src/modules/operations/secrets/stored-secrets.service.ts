import { Logger } from '@nestjs/common';
import type { Database } from '../../../platform/database/database';
import { isReadOnly } from '../../../platform/database/session';
import { SecretsKey } from '../../../platform/keys/secrets-key';
import type { Settings } from '../../../platform/settings/settings';
import { StoredSecretsRepository } from './stored-secrets.repository';

/** It is made with `new`, because `restore` starts no module. */
export class StoredSecretsService {
  private readonly logger = new Logger('Secrets');
  private readonly secrets: StoredSecretsRepository;
  private readonly key: SecretsKey;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.secrets = new StoredSecretsRepository(database);
    this.key = new SecretsKey(settings);
  }

  /** A fault of the key is logged and never stops the start, since the register does not depend on it. */
  async checkAtStart(): Promise<void> {
    await this.encryptAll().catch((error: unknown) => {
      this.logger.error({ msg: 'The stored secrets could not be encrypted', error });
    });
    const lost = await this.describeLost();
    if (lost.length > 0) this.logger.error({ msg: lost.join(' ') });
  }

  /** What this key does not open and how to mend it, in sentences. Empty if all is well. */
  async describeLost(): Promise<string[]> {
    const lost = { seed: [] as string[], webhook: [] as string[] };
    for (const { kind, stored, holder } of await this.secrets.all()) {
      if (holder === null || (await this.key.decrypt(stored)) !== undefined) continue;
      lost[kind === 'seed' ? 'seed' : 'webhook'].push(holder);
    }
    if (lost.seed.length + lost.webhook.length === 0) return [];
    return [
      `Some secrets were encrypted with a key that is not in ${this.key.path} (--secrets-key-file).`,
      'The register is whole. Put that key there, or set these again.',
      !(await this.key.read().catch(() => true)) &&
        'If no such file was ever written, the key was derived from an earlier signing key: put that one back.',
      lost.seed.length > 0 &&
        `The second factor of ${lost.seed.join(', ')}: each signs in with a recovery code and ` +
          'replaces it, or has it removed by an admin or by "bidasoa user reset --remove-second-factor".',
      lost.webhook.length > 0 &&
        `The secret of the webhook to ${lost.webhook.join(', ')}: renew it under Settings, Webhooks.`,
    ].filter((sentence) => sentence !== false);
  }

  /** Brings what is in the clear, or under a former key, under the current one. The rest is left alone. */
  private encryptAll(): Promise<void> {
    return this.database.transaction(async () => {
      if (await isReadOnly(this.database)) return;
      await this.database.lock('secrets');
      // A damaged file is reported now, and not when the first user sets up a second factor.
      await this.key.read();
      for (const row of await this.secrets.all()) {
        const secret = await this.key.decrypt(row.stored);
        if (secret === undefined || (await this.key.isUnderCurrentKey(row.stored))) continue;
        await this.secrets.replace(row, await this.key.encrypt(secret));
      }
    });
  }
}
