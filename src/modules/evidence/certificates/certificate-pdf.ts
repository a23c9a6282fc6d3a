import { COUNTRY_NAMES } from '../../../platform/wording/agreement-words';
import type { Bilingual } from '../../../platform/wording/bilingual';
import type { DocumentFile } from '../../../platform/files/file';
import { filenameIn, type Imprint } from '../../../platform/pdf/imprint';
import {
  type BilingualRun,
  box,
  characteristicsTable,
  facing,
  facingCells,
  heading,
  labelled,
  quotation,
} from '../../../platform/pdf/blocks';
import { officialPdf, PDF_TYPE } from '../../../platform/pdf/frame';
import type { Paper } from '../../../platform/pdf/paper';
import { TEXT, TONES } from '../../../platform/pdf/styles';
import { CLEARANCE_WORDS, STATUS_WORDS } from '../../../platform/wording/vocabulary';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { mayGoOnAir } from '../../../domain/procedure/clearance';
import type { Particulars, RecordedEvent } from '../../requests/history/recorded-event';
import type { Certificate } from './certificate';
import type { Basis } from './load-basis';
import { certificateSeal } from './certificate-seal';
import {
  wordClauses,
  wordCaveats,
  wordIssue,
  wordOutcome,
  wordRecord,
  wordSteps,
  wordSupersession,
} from './wording/word-certificate';

const TITLE = { fr: 'Certificat de coordination', es: 'Certificado de coordinación' };
const SUPERSEDED = { fr: 'Certificat caduc', es: 'Certificado sin efecto' };
const RECORD_STYLE = { ...TEXT.note, colour: TONES.warning.line };

/** One copy of a certificate. */
export interface Issue {
  particulars: Particulars;
  /** The last event that its reader may see. */
  head: RecordedEvent;
  /** The Administration that prints it, or whose operator does. */
  issuer: Country;
  basis: Basis;
  imprint: Imprint;
  publicUrl: string;
}

function verdict(paper: Paper, certificate: Certificate, basis: Basis): void {
  const { outcome, superseded, clearance, history, sequence } = certificate;
  if (superseded) box(paper, 'negative', SUPERSEDED, wordSupersession(superseded));
  if (clearance === 'held') box(paper, 'warning', CLEARANCE_WORDS.held, wordOutcome(certificate));
  else {
    const unfavourable = outcome.status === 'refused' && !superseded ? 'negative' : 'neutral';
    const tone = mayGoOnAir(clearance) ? 'positive' : unfavourable;
    box(paper, tone, STATUS_WORDS[outcome.status], wordOutcome(certificate));
  }
  const record = wordRecord(history[sequence - 1]!);
  for (const note of [...(record ? [record] : []), ...wordCaveats(certificate, basis)])
    facing(paper, note, RECORD_STYLE, { padding: 4 });
  if (!('text' in outcome) || !outcome.text) return;
  const titles: Partial<Record<string, Bilingual>> = {
    agreed: { fr: 'Observations', es: 'Observaciones' },
    'agreed-with-conditions': { fr: 'Conditions', es: 'Condiciones' },
  };
  quotation(paper, titles[outcome.status] ?? { fr: 'Motif', es: 'Motivo' }, outcome.text);
}

function parties(paper: Paper, { particulars, imprint }: Issue): void {
  const { reference, theirReference, operator, replaces, station } = particulars;
  const side = (country: Country): string =>
    `${imprint.administrations[country].name} (${COUNTRY_NAMES[country].fr} / ${COUNTRY_NAMES[country].es})`;
  const lines: [string, string, string | null | undefined][] = [
    ['Référence', 'Referencia', theirReference ? `${reference} (${theirReference})` : reference],
    ['Administration requérante', 'Administración solicitante', side(station.country)],
    ['Administration affectée', 'Administración afectada', side(neighbourOf(station.country))],
    ['Opérateur', 'Operador', operator?.name],
    ['Remplace', 'Sustituye a', replaces?.reference],
  ];
  heading(paper, { fr: 'Demande', es: 'Solicitud' });
  for (const [fr, es, value] of lines) if (value) labelled(paper, '', { fr, es }, value);
}

function chronology(paper: Paper, certificate: Certificate): void {
  heading(paper, { fr: 'Déroulement', es: 'Tramitación' });
  for (const { day, text, record } of wordSteps(certificate)) {
    const runs: BilingualRun[] = [
      [day, TEXT.strong],
      [text, TEXT.plain],
    ];
    if (record) runs.push([record, RECORD_STYLE]);
    paper.row(facingCells(runs), { rule: true, padding: 2.5 });
  }
}

function watermarkOf({ superseded, clearance }: Certificate): string | undefined {
  if (superseded) return 'CADUC · SIN EFECTO';
  return clearance === 'held' ? 'SUSPENS · SUSPENSO' : undefined;
}

export async function certificatePdf(
  certificate: Certificate,
  issue: Issue,
): Promise<DocumentFile> {
  const { particulars, head, issuer, basis, imprint, publicUrl } = issue;
  const { reference } = particulars;
  const frame = {
    title: `${TITLE.fr} / ${TITLE.es} · ${reference}`,
    imprint,
    issuer,
    watermark: watermarkOf(certificate),
  };
  const body = await officialPdf(frame, (paper) => {
    paper.space(10);
    facing(paper, TITLE, TEXT.title);
    verdict(paper, certificate, basis);
    parties(paper, issue);
    characteristicsTable(paper, particulars.station);
    const url = `${publicUrl}/certificates/${reference}/${certificate.code}`;
    certificateSeal(paper, wordIssue(imprint, issuer), url, head);
    // The first page is the certificate; how it came about is on its back.
    paper.keep(300);
    chronology(paper, certificate);
    heading(paper, { fr: 'Disposition appliquée', es: 'Disposición aplicada' });
    for (const clause of wordClauses(certificate)) facing(paper, clause, TEXT.plain);
  });
  const suffix = certificate.superseded ? `-superseded-${certificate.sequence}` : '';
  return {
    filename: filenameIn(imprint, `certificate-${reference}${suffix}.pdf`),
    type: PDF_TYPE,
    body,
  };
}
