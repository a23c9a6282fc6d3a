import type { INestApplicationContext } from '@nestjs/common';
import type { Day } from '../domain/procedure/calendar';
import { COUNTRIES, type Country, neighbourOf } from '../domain/procedure/parties';
import { AdministrationsService } from '../modules/accounts/administrations/administrations.service';
import { SERVER } from '../modules/accounts/log/origin';
import { IntakeService } from '../modules/correspondence/intake/intake.service';
import { demoAccount } from './accounts';
import { TEXTS } from './texts';

/** Puts in each side's tray a mail from the other, which holds the request that `references` gives for that side. */
export async function fillTrays(
  app: INestApplicationContext,
  references: Record<Country, string>,
  receivedOn: Day,
): Promise<void> {
  for (const side of COUNTRIES) {
    const author = neighbourOf(side);
    const { email } = demoAccount(author, 'officer');
    await app
      .get(AdministrationsService)
      .change(SERVER, author, { email: email.replace('officer', 'coordination') });
    const source = Buffer.from(
      `From: ${email}\r\nSubject: RE: ${references[side]}\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n${TEXTS[author].mail}\r\n`,
    );
    await app
      .get(IntakeService)
      .take({ source, size: source.length, receivedOn, trays: () => [side] });
  }
}
