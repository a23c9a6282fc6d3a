import { once } from 'node:events';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import fc from 'fast-check';
import { secondsUntilRetry } from '../../src/modules/notices/delivery/courier.service';
import { sendOverSmtp, smtpOptions } from '../../src/modules/notices/mail/smtp';
import { planWarning } from '../../src/modules/notices/warnings/warnings.service';
import { isListed, mayConnect } from '../../src/modules/notices/webhooks/host-list';
import { post, Resolver } from '../../src/modules/notices/webhooks/post';
import { readSettings } from '../../src/platform/settings/read-settings';
import { WORDS } from '../../src/platform/wording/words';
import { addDays, type Day, daysBetween } from '../../src/domain/procedure/calendar';
import { makeCertificate } from './certificate';
import { TestSmtpServer } from './smtp-server';

const LAST_DAY = '2027-03-31' as Day;

/** How many days were left at each warning, when the plan is looked at only on `days`. */
function warningsOn(warningDays: number[], days: Day[]) {
  const given: number[] = [];
  let plan = { warnedDaysLeft: null as number | null, nextCheckOn: days[0] };
  for (const today of days) {
    if (today < plan.nextCheckOn) continue;
    const step = planWarning(warningDays, LAST_DAY, plan.warnedDaysLeft, today);
    if (step.warn) given.push(daysBetween(today, LAST_DAY));
    expect(step.nextCheckOn > today).toBe(true);
    plan = step;
  }
  return given;
}

describe('warnings', () => {
  test('fall on exactly the chosen days', () => {
    const everyDay = Array.from({ length: 31 }, (_, i) => addDays(LAST_DAY, i - 30));
    const property = fc.property(fc.uniqueArray(fc.integer({ min: 0, max: 30 })), (days) => {
      expect(warningsOn(days, everyDay)).toEqual(days.toSorted((a, b) => b - a));
    });
    fc.assert(property, { seed: 4, numRuns: 50 });
  });

  test('that were missed are made up for by one', () => {
    expect(
      warningsOn([14, 7, 1], [addDays(LAST_DAY, -30), addDays(LAST_DAY, -1), LAST_DAY]),
    ).toEqual([1]);
  });

  test('are not repeated when the plan is looked at again', () => {
    expect(planWarning([7, 1], LAST_DAY, 7, addDays(LAST_DAY, -5)).warn).toBe(false);
  });
});

test('retries begin after 10 seconds, grow to 6 hours apart and end after 5 days', () => {
  const waits: number[] = [];
  let elapsed = 0;
  for (let wait; (wait = secondsUntilRetry(elapsed)) !== undefined; elapsed += wait)
    waits.push(wait);
  expect(waits.slice(0, 3)).toEqual([10, 15, 22.5]);
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(waits.at(-1)).toBe(6 * 3600);
  expect(Math.floor(elapsed / 86_400)).toBe(5);
});

describe('the host list', () => {
  test.each([
    ['https://hooks.example.org/a', [], false],
    ['https://HOOKS.example.org:8443/a', ['Hooks.Example.org'], true],
    ['https://hooks.example.org.example.net/', ['hooks.example.org'], false],
    ['https://hooks.example.org/', ['hooks.example.org:443'], true],
    ['http://hooks.example.org/', ['hooks.example.org:443'], false],
    ['https://a.b.example.org/', ['*.example.org'], true],
    ['https://notexample.org/', ['*.example.org'], false],
    ['http://[2001:db8::1]:81/', ['[2001:db8::1]:81'], true],
  ])('%s on %j: %s', (url, hosts, listed) => {
    expect(isListed(new URL(url), hosts)).toBe(listed);
  });

  // Addresses are only compared here. Nothing is connected to.
  test.each([
    ['192.0.2.7', [], true],
    ['10.1.2.3', [], true],
    ['127.0.0.1', [], false],
    ['::1', [], false],
    ['::ffff:127.0.0.1', [], false],
    ['fe80::7', [], false],
    ['127.0.0.1', ['127.0.0.1'], true],
  ])('a listed name that leads to %s, with %j listed too: %s', (address, more, allowed) => {
    const url = new URL('https://hooks.example.org/');
    expect(mayConnect(url, address, [url.host, ...more])).toBe(allowed);
  });
});

describe('TLS', () => {
  const { key, cert } = makeCertificate();
  const login = { user: 'bidasoa', password: 'p@ss word' };
  const { signal } = new AbortController();
  const untrusted = {
    kind: 'unreachable',
    message: expect.stringMatching(/self.signed.*NODE_EXTRA_CA_CERTS/),
  };

  describe.each([
    ['STARTTLS', false],
    ['smtps://', true],
  ])('by %s', (_way, secure) => {
    const smtp = new TestSmtpServer({ login, key, cert, secure });
    const mail = { from: 'a@example.org', to: 'b@example.org', text: 'Hello' };
    const send = (url: string) => sendOverSmtp(url, mail, signal);
    beforeAll(() => smtp.start());
    afterAll(() => smtp.stop());

    test('carries a mail and the URL’s password', async () => {
      await send(smtp.url);
      expect(smtp.mails).toMatchObject([{ secure: true, user: 'bidasoa' }]);
    });

    test('a wrong password or an unknown authority is no fault of the mail, which is tried again', async () => {
      await expect(send(smtp.url.replace('word', 'wrong'))).rejects.toMatchObject({
        kind: 'unreachable',
      });
      await expect(send(`${smtp.url}?tls.rejectUnauthorized=true`)).rejects.toMatchObject(
        untrusted,
      );
    });
  });

  test('a webhook is not called under a certificate of an unknown authority', async () => {
    const called = jest.fn();
    const receiver = createServer({ key, cert }, called).listen(0, '127.0.0.1');
    await once(receiver, 'listening');
    const url = new URL(`https://127.0.0.1:${(receiver.address() as AddressInfo).port}`);
    const settings = readSettings({ flags: { webhookHosts: url.host } });
    const call = post({ url, headers: {}, body: '{}' }, settings, new Resolver(), signal);
    await expect(call.finally(() => receiver.close())).rejects.toMatchObject(untrusted);
    expect(called).not.toHaveBeenCalled();
  });

  test('is required and verified before a password goes to another machine', () => {
    expect(smtpOptions('smtp://user:secret@mail.example.org')).toMatchObject({
      requireTLS: true,
      tls: { rejectUnauthorized: true },
    });
  });
});

describe('wording', () => {
  const placeholders = new Proxy({}, { get: (_, name) => `{${String(name)}}` });
  const textsIn = (part) => {
    if (typeof part === 'object') return Object.values(part).flatMap(textsIn);
    return [typeof part === 'function' ? part(placeholders) : part];
  };
  const places = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

  test('has the same values in the three languages', () => {
    const [en, fr, es] = [WORDS.en, WORDS.fr, WORDS.es].map(({ notices, mails }) =>
      textsIn([notices, mails]),
    );
    expect(en.length).toBeGreaterThan(100);
    for (const [at, text] of en.entries())
      expect([text, places(fr[at]), places(es[at])]).toEqual([text, places(text), places(text)]);
  });

  test('leaves a value as it was typed', () => {
    const subject = WORDS.fr.mails.subject({ about: '{b} $& ?', title: 'x' });
    expect(subject).toBe('{b} $& ?\u00a0: x');
  });
});
