import { Administration } from '../accounts/administrations/administration.entity';
import { givenSmtp, readOccasion } from '../agreement/occasion';
import type { Sql } from '../../platform/database/sql';
import type { Authority } from '../../domain/procedure/acts';
import { neighbourOf } from '../../domain/procedure/parties';
import type { Settings } from '../../platform/settings/settings';

/** The Administrations in whose name the job sends reminders. It sends none that it could not dispatch. */
export async function automaticSenders(sql: Sql, settings: Settings): Promise<Authority[]> {
  const asked = await sql.manager.findBy(Administration, {
    autoRemind: true,
    byCorrespondence: false,
  });
  if (asked.length === 0) return [];
  const { ways } = givenSmtp(await readOccasion(sql), settings);
  return asked.flatMap(({ code: administration }) => {
    const way = ways[neighbourOf(administration)];
    const inRegister = way === 'register';
    return way === 'none' ? [] : { administration, recordedBy: null, occurredOn: null, inRegister };
  });
}
