import { mayGoOnAir } from '../../../domain/procedure/clearance';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import {
  type BilingualRun,
  box,
  characteristicsTable,
  facing,
  facingCells,
  heading,
  labelled,
  quotation,
  sideOf,
} from '../../../platform/pdf/blocks';
import { officialPdf } from '../../../platform/pdf/frame';
import type { Paper } from '../../../platform/pdf/paper';
import { TEXT, TONES } from '../../../platform/pdf/styles';
import type { Papers } from '../../../platform/wording/catalogue';
import type { Phrase } from '../../../platform/wording/phrase';
import { inBoth, onOneLine, paperLabel, WORDS } from '../../../platform/wording/words';
import type { Basis } from '../../agreement/overview/agreement.service';
import { languageOfText } from '../../exchange/letters/letter';
import type { Certificate } from './certificate';
import type { Copy, Issue } from './certificate-file';
import { verification } from './certificate-verification';
import {
  wordCaveats,
  wordClauses,
  wordIssue,
  wordOutcome,
  wordRecord,
  wordSteps,
  wordSupersession,
} from './wording/word-certificate';

const TITLE = paperLabel('certificate');
const RECORD_STYLE = { ...TEXT.note, colour: TONES.warning.line };

function verdict(paper: Paper, certificate: Certificate, basis: Basis): void {
  const { outcome, superseded, clearance, history, sequence } = certificate;
  if (superseded) box(paper, 'negative', paperLabel('superseded'), wordSupersession(superseded));
  if (clearance === 'held')
    box(
      paper,
      'warning',
      inBoth((language) => WORDS[language].names.clearances.held),
      wordOutcome(certificate),
    );
  else {
    const unfavourable = outcome.status === 'refused' && !superseded ? 'negative' : 'neutral';
    const tone = mayGoOnAir(clearance) ? 'positive' : unfavourable;
    box(
      paper,
      tone,
      inBoth((language) => WORDS[language].names.statuses[outcome.status]),
      wordOutcome(certificate),
    );
  }
  const closing = history[sequence - 1]!;
  const record = wordRecord(closing);
  for (const note of [...(record ? [record] : []), ...wordCaveats(certificate, basis)])
    facing(paper, note, RECORD_STYLE, { padding: 4 });
  if (!('text' in outcome) || !outcome.text) return;
  const titles: Partial<Record<string, keyof Papers>> = {
    agreed: 'observations',
    'agreed-with-conditions': 'conditions',
  };
  quotation(paper, paperLabel(titles[outcome.status] ?? 'reason'), [
    outcome.text,
    languageOfText(closing),
  ]);
}

function parties(paper: Paper, { particulars, imprint }: Issue): void {
  const { reference, theirReference, operator, replaces, station } = particulars;
  const side = (country: Country): Phrase => sideOf(imprint.administrations[country].name, country);
  const lines: [keyof Papers, Phrase | null | undefined][] = [
    ['reference', theirReference ? `${reference} (${theirReference})` : reference],
    ['requester', side(station.country)],
    ['affected', side(neighbourOf(station.country))],
    ['operator', operator?.name],
    ['replaces', replaces?.reference],
  ];
  heading(paper, paperLabel('request'));
  paper.tags.within('Table', () => {
    for (const [key, value] of lines) if (value) labelled(paper, '', paperLabel(key), value);
  });
}

function chronology(paper: Paper, certificate: Certificate): void {
  heading(paper, paperLabel('chronology'));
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
  if (superseded) return onOneLine(paperLabel('supersededMark'), ' · ');
  return clearance === 'held' ? onOneLine(paperLabel('heldMark'), ' · ') : undefined;
}

export function draw({ certificate, issue }: Copy): Promise<Buffer> {
  const { particulars, head, issuer, basis, imprint, publicUrl } = issue;
  const { reference } = particulars;
  const frame = {
    title: `${onOneLine(TITLE)} · ${reference}`,
    imprint,
    issuer,
    watermark: watermarkOf(certificate),
  };
  return officialPdf(frame, (paper) => {
    paper.space(10);
    facing(paper, TITLE, TEXT.title, { heading: 'H1' });
    verdict(paper, certificate, basis);
    parties(paper, issue);
    characteristicsTable(paper, particulars.station);
    const url = `${publicUrl}/certificates/${reference}/${certificate.code}`;
    verification(paper, wordIssue(imprint, issuer), url, head);
    // The first page is the certificate; how it came about is on its back.
    paper.keep(300);
    chronology(paper, certificate);
    heading(paper, paperLabel('clause'));
    for (const clause of wordClauses(certificate)) facing(paper, clause, TEXT.plain);
  });
}
