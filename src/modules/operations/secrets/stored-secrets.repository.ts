import type { Database } from '../../../platform/database/database';

const COLUMNS = {
  seed: { table: 'second_factors', column: 'secret' },
  webhook: { table: 'webhooks', column: 'secret' },
  'former-webhook': { table: 'webhooks', column: 'previous_secret' },
};

export interface StoredSecret {
  kind: keyof typeof COLUMNS;
  stored: string;
  /** Whose it is, or null if nothing depends on it. */
  holder: string | null;
}

// A webhook is named by its host, because its path may hold a secret of the receiver.
const ALL = `
  SELECT 'seed' AS kind, f.secret AS stored, CASE WHEN f.confirmed THEN u.email END AS holder
  FROM second_factors f JOIN users u ON u.id = f.user_id
  UNION ALL
  SELECT 'webhook', w.secret, split_part(w.url, '/', 3) || ' (' || coalesce(o.name, w.administration) || ')'
  FROM webhooks w LEFT JOIN operators o ON o.id = w.operator_id
  UNION ALL
  SELECT 'former-webhook', previous_secret, NULL FROM webhooks WHERE previous_secret IS NOT NULL
  ORDER BY 1, 3`;

export class StoredSecretsRepository {
  constructor(private readonly database: Database) {}

  all(): Promise<StoredSecret[]> {
    return this.database.query(ALL);
  }

  /** A secret that its holder has changed meanwhile is left alone. */
  async replace({ kind, stored }: StoredSecret, encrypted: string): Promise<void> {
    const { table, column } = COLUMNS[kind];
    await this.database.query(`UPDATE ${table} SET ${column} = $2 WHERE ${column} = $1`, [
      stored,
      encrypted,
    ]);
  }
}
