import { randomUUID } from 'node:crypto';
import { LINE_LENGTH, RECORD } from '../../src/modules/exchange/form/layout';

export const THEIR_OFFICER = 'tecnico@es.example.org';

export function mail(text: string, headers: Record<string, string> = {}) {
  const all = {
    From: `Técnico <${THEIR_OFFICER}>`,
    Subject: 'Coordinación',
    'Message-ID': `<${randomUUID()}@es.example.org>`,
    'Content-Type': 'text/plain; charset=utf-8',
    ...headers,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${lines.join('')}\r\n${text}\r\n`);
}

export function multipart(parts: string[], headers = {}, type = 'multipart/mixed') {
  const body = `${parts.map((part) => `--cut\r\n${part}\r\n`).join('')}--cut--`;
  return mail(body, { 'Content-Type': `${type}; boundary=cut`, ...headers });
}

export function file(name: string, content: Buffer) {
  return `Content-Type: application/octet-stream\r\nContent-Disposition: attachment; filename="${name}"\r\nContent-Transfer-Encoding: base64\r\n\r\n${content.toString('base64')}`;
}

/** A T/R 25-08 form whose last station has been given an answer. */
export function withStatus(bytes: Buffer, letter: string) {
  const form = bytes.toString('latin1');
  const at = form.trimEnd().lastIndexOf('\n') + 1 || LINE_LENGTH;
  const place = at + RECORD.status[0] - 1;
  return Buffer.from(form.slice(0, place) + letter + form.slice(place + 1), 'latin1');
}

/** As Postfix writes one, after RFC 3464. */
export function report(action: 'failed' | 'delayed', messageId: string) {
  return multipart(
    [
      'Content-Type: text/plain\r\n\r\nYour message could not be delivered.',
      `Content-Type: message/delivery-status\r\n\r\nReporting-MTA: dns; mx.es.example.org\r\n\r\nFinal-Recipient: rfc822; coordinacion@es.example.org\r\nAction: ${action}\r\nStatus: 5.1.1\r\nDiagnostic-Code: smtp; 550 5.1.1\r\n User unknown\r\n`,
      `Content-Type: text/rfc822-headers\r\n\r\nSubject: Relance\r\nMessage-ID:\r\n ${messageId}\r\n`,
    ],
    { From: 'MAILER-DAEMON@es.example.org', 'Auto-Submitted': 'auto-replied' },
    'multipart/report; report-type=delivery-status',
  );
}
