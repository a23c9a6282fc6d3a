import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { types } from 'pg';
import { DefaultNamingStrategy } from 'typeorm';
import { CODE_ROOT } from '../settings/package-root';
import { TransactionalDataSource } from './database';
import { setUpSession } from './session';

type Class = new () => unknown;

/** TypeORM's own search by pattern takes the installation's path as part of the pattern. */
function classesIn(folder: string, suffix: string): Class[] {
  const root = join(CODE_ROOT, folder);
  return (
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith(`${suffix}.js`))
      .sort()
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      .flatMap((file) => Object.values(require(join(root, file))))
      .filter((value): value is Class => typeof value === 'function')
  );
}

const DATE = 1082;
const TEXT = 25;
const DATE_ARRAY = 1182;
const TEXT_ARRAY = 1009;

/** A day stays text: as a `Date` it would move with the time zone of the process. */
function getTypeParser(type: number): unknown {
  return types.getTypeParser(type === DATE ? TEXT : type === DATE_ARRAY ? TEXT_ARRAY : type);
}

/** The property `lastDay` is the column `last_day`. */
class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, given: string | undefined): string {
    return given ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

export function createDataSource(url: string, poolSize: number): TransactionalDataSource {
  return new TransactionalDataSource({
    type: 'postgres',
    url,
    poolSize,
    applicationName: 'bidasoa',
    connectTimeoutMS: 15_000,
    entities: classesIn('src', '.entity'),
    migrations: classesIn('migrations', ''),
    namingStrategy: new SnakeCaseColumns(),
    installExtensions: false,
    // The pool drops an idle connection that dies, and the next query opens another.
    poolErrorHandler: () => undefined,
    extra: {
      types: { getTypeParser },
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      // Longer than the job's interval, so that an idle server opens no new connection for it.
      idleTimeoutMillis: 120_000,
      onConnect: setUpSession,
    },
  });
}
