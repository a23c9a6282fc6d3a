import { imapOptions } from '../../src/modules/correspondence/mailbox/imap';
import { LIMITS } from '../../src/modules/correspondence/reading/mail';
import { parseMail } from '../../src/modules/correspondence/reading/parse-mail';
import { referencesIn } from '../../src/modules/correspondence/reading/references';
import { file, mail, multipart, report, THEIR_OFFICER } from './mails';

const parse = (source: Buffer) => parseMail({ source });

test.each([
  ['fr-2027-000012.', [12]],
  ['FR 2027 12 y FR‑2027‑000014', [12, 14]],
  ['F  270000120111', [12]],
  ['(FR-2027-000011 … FR-2027-000013)', [11, 12, 13]],
  ['de la FR-2027-000011 a la FR-2027-000013', [11, 12, 13]],
  ['FR-2027-000011, 000013 y 015.', [11, 13, 15]],
  ['FR-2027-000011 a 000013', [11, 12, 13]],
  ['FR-2027-000011, 2127,6 MHz y FR-2027-000012, 2140 MHz', [11, 12]],
  ['ANFR-2027-000012', []],
])('"%s" names the requests %j', (text, numbers) => {
  expect(referencesIn(text)).toEqual(numbers.map((number) => `FR-2027-0000${number}`));
});

test('a mail in HTML alone is read as text, also beside a file', async () => {
  const html =
    'Content-Type: text/html\r\n\r\n<p>No a <b>FR-2027-000012</b></p><script>x()</script>';
  const read = await parse(multipart([html, file('../carta.pdf', Buffer.from('%PDF-1.7'))]));
  expect(read).toMatchObject({ text: 'No a FR-2027-000012', references: ['FR-2027-000012'] });
  expect(read.parts).toMatchObject([{ filename: '.._carta.pdf', kind: 'other', size: 8 }]);
});

test('a mail is the same however it was relayed or saved, and another under its Message-ID is not', async () => {
  const headers = { 'Message-ID': '<1@es.example.org>' };
  const text = mail('Denegación', headers).toString();
  const copies = [
    Buffer.from(`Received: by mx\r\n${text}`),
    Buffer.from(`From tecnico Mon Mar  1 09:00:00 2027\n${text.replaceAll('\r', '')}`),
    Buffer.from(`\ufeff\r\n${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ];
  const first = await parse(Buffer.from(text));
  for (const copy of copies) expect(await parse(copy)).toEqual(first);
  expect((await parse(mail('Acuerdo', headers))).fingerprint).not.toBe(first.fingerprint);
});

test.each([
  ['automatic', mail('Ausente', { 'Auto-Submitted': 'auto-replied' })],
  [
    'automatic',
    mail('Ausente', { 'Auto-Submitted': 'auto-generated', Subject: 'Respuesta automática: x' }),
  ],
  ['ordinary', mail('Denegada', { 'Auto-Submitted': 'auto-generated' })],
  ['ordinary', mail('Denegada', { Subject: 'Respuesta automática: x' })],
  [
    'ordinary',
    multipart([file('a.pdf', Buffer.from('%PDF'))], { 'Auto-Submitted': 'auto-replied' }),
  ],
  [
    'ordinary',
    mail('Unknown user', { 'Auto-Submitted': 'auto-replied', 'X-Failed-Recipients': 'a@b' }),
  ],
  ['bounce', report('failed', '<1@fr.example.org>')],
  ['delay', report('delayed', '<1@fr.example.org>')],
])('only what says that no person wrote it is not ordinary: %s (%#)', async (kind, source) => {
  expect((await parse(source)).kind).toBe(kind);
});

test('a mail past a limit gives its sender, its thread and the limit', async () => {
  const headers = { 'In-Reply-To': '<ours@fr.example.org>' };
  const nested = (depth: number): string =>
    depth === 0
      ? '\r\nx'
      : `Content-Type: multipart/mixed; boundary=b${depth}x\r\n\r\n--b${depth}x\r\n${nested(depth - 1)}\r\n--b${depth}x--`;
  const faults = {
    'too-many-parts': multipart(Array(LIMITS.parts).fill('\r\nx'), headers),
    'nested-too-deep': multipart([nested(LIMITS.depth)], headers),
    unreadable: mail('No part begins here.', {
      ...headers,
      'Content-Type': 'multipart/mixed; boundary=cut',
    }),
  };
  for (const [fault, source] of Object.entries(faults))
    expect(await parse(source)).toMatchObject({ fault, sender: THEIR_OFFICER, thread: ['ours'] });
  expect((await parse(multipart([nested(LIMITS.depth - 1)]))).fault).toBeNull();
});

test('the cells of a table are kept apart', async () => {
  const rows = [
    ['De&nbsp;:', THEIR_OFFICER],
    ['FR-2027-000012', '2127'],
    ['FR-2027-000014', '2132'],
  ];
  const html = `<table>${rows.map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`).join('')}</table>`;
  expect(await parse(mail(html, { 'Content-Type': 'text/html' }))).toMatchObject({
    quoted: { senders: ['es.example.org'] },
    references: ['FR-2027-000012', 'FR-2027-000014'],
  });
});

test('HTML is read beside a footer in plain text, and is searched but not shown beside its alternative', async () => {
  const html = 'Content-Type: text/html\r\n\r\n<p>No a FR-2027-000012</p>';
  const parts = ['\r\nAviso de confidencialidad', html];
  const references = ['FR-2027-000012'];
  expect(await parse(multipart(parts))).toMatchObject({
    text: 'No a FR-2027-000012\n\nAviso de confidencialidad',
    references,
  });
  expect(await parse(multipart(parts, {}, 'multipart/alternative'))).toMatchObject({
    text: 'Aviso de confidencialidad',
    references,
  });
});

test('HTML that cannot be converted leaves its alternative in plain text readable', async () => {
  const parts = [
    '\r\nNo a FR-2027-000012',
    `Content-Type: text/html\r\n\r\n${'<font>'.repeat(6000)}`,
  ];
  expect(await parse(multipart(parts, {}, 'multipart/alternative'))).toMatchObject({
    fault: null,
    references: ['FR-2027-000012'],
  });
  expect((await parse(multipart(parts))).fault).toBe('unreadable');
});

test('ten enclosed mails are opened, and any other stays a file that was not searched', async () => {
  const wrapped = (times: number): Buffer =>
    times === 0 ? mail('FR-2027-000012') : multipart([file('a.eml', wrapped(times - 1))]);
  expect(await parse(wrapped(10))).toMatchObject({
    enclosed: { references: ['FR-2027-000012'] },
    hasUnsearched: false,
    ownParts: 1,
  });
  for (const source of [wrapped(11), multipart([file('a.eml', Buffer.from([0, 1, 2]))])])
    expect(await parse(source)).toMatchObject({
      enclosed: { references: [] },
      hasUnsearched: true,
      fault: null,
    });
});

test('a mailbox on another machine is read over TLS only, with a valid certificate', () => {
  const strict = { tls: { rejectUnauthorized: true } };
  expect(imapOptions('imap://a%40b:c@mail.example.org')).toMatchObject({
    ...strict,
    port: 143,
    doSTARTTLS: true,
    auth: { user: 'a@b', pass: 'c' },
  });
  expect(imapOptions('imaps://a@mail.example.org', 'token')).toMatchObject({
    ...strict,
    port: 993,
    secure: true,
    auth: { user: 'a', accessToken: 'token' },
  });
});
