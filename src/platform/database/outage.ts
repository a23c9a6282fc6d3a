/** Sockets, then SQLSTATEs: connection, resources, shutdown, a standby, a lost race. */
const OUTAGE_CODES =
  /^(ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|08(?!P01)...|53...|57P0.|58030|25006|40001|40P01)$/;

/** pg and TypeORM give these failures no code. */
const OUTAGE_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|is not queryable|already released/;

export const IS_READ_ONLY = 'The database is a standby, or is set to be read-only.';

/** Whether PostgreSQL could not do the work just now, through no fault of the work. */
export function isOutage(error: unknown): boolean {
  const { code = '', message = '' } = (error ?? {}) as NodeJS.ErrnoException;
  return OUTAGE_CODES.test(code) || OUTAGE_MESSAGES.test(message);
}
