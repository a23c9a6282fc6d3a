import type { Sql } from '../../../platform/database/sql';
import type { Country } from '../../../domain/procedure/parties';
import { type LogDetails, LogEntry, type LogType } from './log-entry.entity';
import type { Origin } from './origin';

/** What an entry is about: a user, or an operator or Administration given by its name. */
type Subject = { administration: Country } & ({ email: string } | { name: string });

export async function record(
  sql: Sql,
  origin: Origin,
  type: LogType,
  about: Subject,
  details: LogDetails = {},
): Promise<void> {
  const { administration } = about;
  const subject = 'email' in about ? about.email : about.name;
  await sql.manager.insert(LogEntry, { ...origin, administration, type, subject, details });
}
