// TRANSITIONAL: builds the services for callers that cannot have them injected yet.
import type { Database } from '../../platform/database/database';
import type { Sql } from '../../platform/database/sql';
import type { Settings } from '../../platform/settings/settings';
import { AccountLink } from './links/account-link.entity';
import { LinksRepository } from './links/links.repository';
import { AccountLogService } from './log/account-log.service';
import { LogEntry } from './log/log-entry.entity';
import { Operator } from './operators/operator.entity';
import { OperatorsRepository } from './operators/operators.repository';
import { OperatorsService } from './operators/operators.service';
import { ApiToken } from './tokens/api-token.entity';
import { TokensRepository } from './tokens/tokens.repository';
import { TokensService } from './tokens/tokens.service';
import { User } from './users/user.entity';
import { UsersRepository } from './users/users.repository';
import { UsersService } from './users/users.service';

export function servicesOn(
  sql: Sql,
  publicUrl = '',
): { operators: OperatorsService; tokens: TokensService; users: UsersService } {
  const database = sql as Database;
  const source = database.dataSource;
  const unused = undefined as never;
  const log = new AccountLogService(source.getRepository(LogEntry));
  const operators = new OperatorsService(
    new OperatorsRepository(source.getRepository(Operator)),
    database,
    unused,
    log,
  );
  const tokens = new TokensService(
    new TokensRepository(source.getRepository(ApiToken), database),
    database,
    log,
  );
  const links = new LinksRepository(source.getRepository(AccountLink), { publicUrl } as Settings);
  const users = new UsersService(
    new UsersRepository(source.getRepository(User)),
    links,
    unused,
    database,
    unused,
    operators,
    tokens,
    log,
  );
  return { operators, tokens, users };
}
