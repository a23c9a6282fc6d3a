import { Injectable } from '@nestjs/common';
import { annexOf } from '../../../domain/stations/characteristics';
import type { Caller } from '../../accounts/caller';
import { legalNow } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { DocumentFile } from '../../../platform/files/file';
import { readImprint } from '../../../platform/pdf/imprint';
import type { Page } from '../../../platform/http/paging';
import { notFound, Problem } from '../../../platform/problems/problem';
import type { Dossier } from '../../requests/history/dossier';
import { holdViews, type Viewer } from '../../requests/views/request-view';
import type { Language } from '../../../domain/procedure/language';
import { asSeenBy, forOperator, visibleEvents } from '../../requests/history/visibility';
import { loadDossiers } from '../../requests/storage/load-dossiers';
import { Settings } from '../../../platform/settings/settings';
import { type Certificate, currentOf } from './certificate';
import { certificatePdf } from './certificate-pdf';
import type { CertificateDto } from './certificate.dto';
import { findSettled } from './find-settled';
import { loadBasis } from './load-basis';
import { loadCertificates } from './load-certificates';

function describe(
  { particulars }: Dossier,
  certificate: Certificate,
  language: Language,
): CertificateDto {
  const { sequence, code, outcome, superseded, clearance } = certificate;
  const { reference } = particulars;
  const station = annexOf(particulars.station);
  return {
    reference,
    stationName: station.name,
    sequence,
    code,
    outcome: outcome.status,
    outcomeOn: outcome.on,
    superseded,
    clearance,
    holds: holdViews(certificate, language),
    station,
    conditions: (outcome.status === 'agreed-with-conditions' && outcome.text) || null,
  };
}

function noOutcome(certificates: Certificate[]): Problem {
  const earlier = certificates.length > 0 ? ' Its earlier certificate is superseded.' : '';
  return new Problem(
    409,
    'no-outcome-yet',
    `The request is open, so it has no certificate.${earlier}`,
  );
}

@Injectable()
export class Certifier {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async list({ caller, language }: Viewer, name: string): Promise<Page<CertificateDto>> {
    const now = await legalNow(this.database);
    const dossier = asSeenBy(caller, await findSettled(this.database, caller, name));
    const certificates = await loadCertificates(this.database, dossier, now);
    return { items: certificates.map((one) => describe(dossier, one, language)), nextCursor: null };
  }

  async print(caller: Caller, name: string, sequence?: number): Promise<DocumentFile> {
    const imprint = await readImprint(this.database);
    const dossier = asSeenBy(caller, await findSettled(this.database, caller, name));
    const certificates = await loadCertificates(this.database, dossier, imprint.now);
    const certificate = sequence
      ? certificates.find((one) => one.sequence === sequence)
      : currentOf(certificates);
    if (!certificate) throw sequence ? notFound('certificate') : noOutcome(certificates);
    const head = visibleEvents(dossier, caller).at(-1)!;
    const { publicUrl } = this.settings;
    return certificatePdf(certificate, {
      particulars: dossier.particulars,
      head,
      issuer: caller.administration,
      basis: await loadBasis(this.database, dossier.state),
      imprint,
      publicUrl,
    });
  }

  /** For whoever holds the paper. A wrong code and an unknown reference get the same answer. */
  async check(reference: string, code: string, language: Language): Promise<CertificateDto> {
    const now = await legalNow(this.database);
    const rows = /^[\w-]+$/.test(reference)
      ? await this.database.query<{ id: string }>('SELECT id FROM requests WHERE reference = $1', [
          reference.toUpperCase(),
        ])
      : [];
    const [dossier] = await loadDossiers(
      this.database,
      rows.map(({ id }) => id),
    );
    const certificates = dossier
      ? await loadCertificates(this.database, forOperator(dossier), now)
      : [];
    const certificate = certificates.find((one) => one.code === code.toLowerCase());
    if (!dossier || !certificate) throw notFound('certificate');
    return describe(dossier, certificate, language);
  }
}
