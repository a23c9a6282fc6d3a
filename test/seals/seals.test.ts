import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Logger } from '@nestjs/common';
import { unzipSync } from 'fflate';
import { MonitoringService } from '../../src/modules/operations/monitoring.service';
import { officialPdf } from '../../src/platform/pdf/frame';
import { TEXT } from '../../src/platform/pdf/styles';
import { openSeal } from '../../src/platform/seal/open-seal';
import type { Seal } from '../../src/platform/seal/seal';
import { readSettings } from '../../src/platform/settings/read-settings';
import { serve } from '../../src/server/serve';
import { pdfObjects, pdfText } from '../evidence/pdf-text';
import { openStage, type Stage } from '../evidence/stage';
import { HOLDER, openAuthority, PASSWORD } from './authority';
import { describeWith, workshop } from './programs';

const VALID = 'Signature Validation: Signature is Valid.';
const UNSEALED = ['Document non scellé', 'Documento no sellado'];
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);

const { run, pathOf } = workshop();
const pdfsig = (pdf: Buffer) => run('pdfsig -nocert', pdf).stdout;

function expectAll(text: string, phrases: string[]) {
  expect(phrases.filter((phrase) => !text.includes(phrase))).toEqual([]);
}

/** A paper of an installation that is no sandbox. */
function realPaper(seal?: Seal, title = 'Title') {
  const side = { name: 'Side', email: null };
  const administrations = { FR: side, ES: side };
  const imprint = { now: new Date(), sandbox: false, administrations, seal };
  return officialPdf({ title, imprint }, (paper) => paper.flow('Text', TEXT.prose));
}

test('without a seal, a paper says so in both languages and has no signature', async () => {
  const pdf = await realPaper();
  expectAll(pdfText(pdf), UNSEALED);
  expect(pdf.includes('/ByteRange')).toBe(false);
});

describeWith('openssl')('with a seal', () => {
  let authority: ReturnType<typeof openAuthority>;
  let sealFile: string;
  beforeAll(() => {
    authority = openAuthority();
    sealFile = authority.issue({ key: 'rsa:2048' });
  });

  describe('the start', () => {
    test('stops at a wrong password, without repeating it', async () => {
      const variables = { BIDASOA_SEAL_PASSWORD: 'hunter2' };
      await expect(serve(readSettings({ flags: { sealFile }, variables }))).rejects.toMatchObject({
        code: 'bad-setting',
        message: `Cannot use --seal-file ${sealFile}: BIDASOA_SEAL_PASSWORD is not its password, or the file is damaged.`,
      });
    });

    test('names a password that is not set, and needs none for a file that has none', async () => {
      await expect(openSeal(sealFile)).rejects.toThrow('BIDASOA_SEAL_PASSWORD is not set');
      expect((await openSeal(authority.issue({ password: '' }))).holder).toBe(HOLDER);
    });

    test('says why a path is no seal', async () => {
      const bytes = readFileSync(sealFile);
      writeFileSync(pathOf('empty'), '');
      writeFileSync(pathOf('cut'), bytes.subarray(0, -200));
      writeFileSync(pathOf('large'), Buffer.alloc(100_001));
      for (const [path, reason] of [
        [pathOf('absent'), 'there is no such file'],
        [dirname(sealFile), 'it is not a file'],
        [authority.root, 'not a PKCS #12 file'],
        [pathOf('empty'), 'not a PKCS #12 file'],
        [pathOf('cut'), 'not a PKCS #12 file'],
        [pathOf('large'), 'more than 100000 bytes'],
      ])
        await expect(openSeal(path!, PASSWORD)).rejects.toThrow(reason);
    });

    test.each([
      [{ key: 'rsa:1024' }, 'its key (rsa, 1024 bits) is not supported'],
      [{ key: 'ed25519' }, 'its key (ed25519) is not supported'],
      [{ key: 'ec -pkeyopt ec_paramgen_curve:secp256k1' }, '(ec, secp256k1) is not supported'],
      [{ usage: 'keyAgreement' }, 'does not allow signing'],
      [{ exporting: '-nokeys' }, 'must hold one private key, and holds 0'],
      [{ exporting: '-nocerts' }, 'no certificate for its key'],
      [{ exporting: '-certpbe PBE-SHA1-3DES' }, 'Export it again with AES'],
    ])('refuses a file made with %j', async (options, reason) => {
      await expect(openSeal(authority.issue(options), PASSWORD)).rejects.toThrow(reason);
    });

    test('refuses a certificate out of its dates, in the chain too', async () => {
      const open = (file: string, days: number) => openSeal(file, PASSWORD, inDays(days));
      await expect(open(sealFile, 401)).rejects.toThrow(`"${HOLDER}" expired on 2`);
      await expect(open(sealFile, -1)).rejects.toThrow(`"${HOLDER}" is not valid before 2`);
      const outliving = authority.issue({ days: 800 });
      await expect(open(outliving, 501)).rejects.toThrow('"Middle" expired on 2');
      expect(+(await open(outliving, 1)).validUntil).toBeLessThanOrEqual(+inDays(500));
    });
  });

  test('the signature has the attributes of PAdES, and the whole chain up to the root', async () => {
    const pdf = await realPaper(await openSeal(sealFile, PASSWORD));
    const [, start, end] = /ByteRange \[0 (\d+) (\d+)/.exec(pdf.toString('latin1'))!.map(Number);
    const cms = Buffer.from(pdf.toString('latin1', start! + 1, end! - 1), 'hex');
    const signed = Buffer.concat([pdf.subarray(0, start), pdf.subarray(end)]);
    const verify = 'openssl cms -verify -cades -binary -inform der -purpose any -out signed';
    const { stderr } = run(verify, '-CAfile', authority.root, '-in', cms, '-content', signed);
    expect(stderr).toContain('CAdES Verification successful');
    const { stdout } = run('openssl cms -cmsout -print -inform der -in', cms);
    const attributes = stdout.slice(stdout.indexOf('signedAttrs')).match(/(?<=object: )\S+/g);
    expect(attributes).toEqual([
      'contentType',
      'messageDigest',
      'id-smime-aa-signingCertificateV2',
    ]);
  });

  describeWith('pdfsig')('pdfsig', () => {
    test.each([
      {},
      { key: 'ec -pkeyopt ec_paramgen_curve:P-384' },
      { key: 'ec -pkeyopt ec_paramgen_curve:P-521', usage: 'digitalSignature' },
      { exporting: '-nomac -certpbe NONE -keypbe PBE-SHA1-3DES' },
      { exporting: '-certpbe NONE -keypbe NONE' },
    ])('accepts the seal of a file made with %j', async (options) => {
      const seal = await openSeal(authority.issue(options), PASSWORD);
      expect(pdfsig(await realPaper(seal))).toContain(VALID);
    });

    test('accepts a title that looks like a signature, and sees a changed byte', async () => {
      const seal = await openSeal(sealFile, PASSWORD);
      const pdf = await realPaper(seal, ') /ByteRange [0 1 2 3] /Contents <00>');
      expect(pdfsig(pdf)).toContain(VALID);
      pdf.write('X', pdf.indexOf('Bidasoa'));
      expect(pdfsig(pdf)).toContain('Digest Mismatch');
    });
  });

  describe('a sandbox', () => {
    let s: Stage;
    let reference: string;
    let papers: Buffer[];
    const get = async (path: string) => (await s.fr.get(path)).bytes;
    beforeAll(async () => {
      s = await openStage({ sealFile, sealPassword: PASSWORD });
      // The legal clock is past the seal's last day, which must not matter.
      await s.app.setClock(inDays(1000));
      reference = await s.lodge();
      await s.act(s.es, reference, 'response', { outcome: 'refused', text: 'No 基地' });
      const zipped = [
        await get('/exports/certificates'),
        await get(`/requests/${reference}/archive`),
      ]
        .flatMap((zip) => Object.entries(unzipSync(zip)))
        .filter(([name]) => name.endsWith('.pdf'));
      papers = [
        await get(`/requests/${reference}/certificate`),
        await get(`/batches/${await s.lodgeBatch(2)}/letters/lodged`),
        ...zipped.map(([, bytes]) => Buffer.from(bytes)),
      ];
    });
    afterAll(() => s.app.close());

    test("names the seal's holder, and is a sandbox in its text, its title and its signature", () => {
      expect(papers.length).toBeGreaterThanOrEqual(4);
      for (const pdf of papers) {
        expectAll(pdfText(pdf), [`fichier PDF : ${HOLDER}`, `archivo PDF: ${HOLDER}`, 'SANDBOX']);
        expect(pdf.toString()).toContain('· SANDBOX</rdf:li>');
        const signature = [...pdfObjects(pdf).objects.values()].find((o) => /ByteRange/.test(o));
        expect(signature!.replaceAll('\0', '')).toMatch(/Reason \(..SANDBOX.*sans valeur/);
      }
    });

    describeWith('pdfsig')('pdfsig', () => {
      test('accepts certificates and letters, alone, in a download and in an archive', () => {
        for (const pdf of papers)
          expectAll(pdfsig(pdf), [VALID, 'ETSI.CAdES.detached', 'Total document signed']);
      });
    });

    describeWith('verapdf')('veraPDF', () => {
      test.each(['3a', 'ua1'])('finds that sealed papers meet the profile %s', (profile) => {
        const { stdout } = run(`verapdf --format text -f ${profile}`, ...papers);
        expect(stdout.match(/^[A-Z]+/gm)).toEqual(papers.map(() => 'PASS'));
      });
    });

    test('warns before its seal expires, and then prints unsealed papers that say so', async () => {
      const seal = s.app.settings.seal!;
      const warn = jest.spyOn(Logger.prototype, 'warn').mockReturnValue();
      const error = jest.spyOn(Logger.prototype, 'error').mockReturnValue();
      const logged = async (days: number) => {
        seal.validUntil = inDays(days);
        await s.app.runJob('seal');
        return [warn.mock.calls.length, error.mock.calls.length];
      };
      try {
        expect([await logged(31), await logged(29), await logged(-1)]).toEqual([
          [0, 0],
          [1, 0],
          [1, 1],
        ]);
      } finally {
        jest.restoreAllMocks();
      }
      const readings = await s.app.get(MonitoringService).readings();
      expect(readings.find(([name]) => name === 'seal_remaining_seconds')![2]).toBeLessThan(0);
      for (const path of ['certificate', 'letters/lodged']) {
        const pdf = await get(`/requests/${reference}/${path}`);
        expectAll(pdfText(pdf), UNSEALED);
        expect(pdf.includes('/ByteRange')).toBe(false);
      }
    });
  });
});
