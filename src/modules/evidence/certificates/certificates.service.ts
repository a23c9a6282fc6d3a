import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { annexOf } from '../../../domain/stations/characteristics';
import type { Language } from '../../../domain/procedure/language';
import { outcomeOn } from '../../../domain/procedure/standing';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { DocumentFile } from '../../../platform/files/file';
import type { Page } from '../../../platform/http/paging';
import type { Imprint } from '../../../platform/pdf/imprint';
import { notFound, Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Caller } from '../../accounts/caller';
import { AgreementService, type Basis } from '../../agreement/overview/agreement.service';
import { RequestEntity } from '../../requests/entities/request.entity';
import type { Dossier } from '../../requests/history/dossier';
import { asSeenBy, forOperator, visibleEvents } from '../../requests/history/visibility';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { holdViews, type Viewer } from '../../requests/views/request-view';
import { RecordingService } from '../../requests/writing/recording.service';
import { type Certificate, certificatesOf, currentOf } from './certificate';
import { certificateFile, type Copy, type Issue } from './certificate-file';
import type { CertificateDto } from './certificate.dto';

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
export class CertificatesService {
  constructor(
    private readonly database: Database,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
    @InjectRepository(RequestEntity) private readonly requests: Repository<RequestEntity>,
    private readonly agreement: AgreementService,
    private readonly administrations: AdministrationsService,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async list({ caller, language }: Viewer, name: string): Promise<Page<CertificateDto>> {
    const now = await this.clock.now();
    const dossier = asSeenBy(caller, await this.findSettled(caller, name));
    const certificates = await this.certificatesOf(dossier, now);
    return { items: certificates.map((one) => describe(dossier, one, language)), nextCursor: null };
  }

  async print(caller: Caller, name: string, sequence?: number): Promise<DocumentFile> {
    const imprint = await this.administrations.imprint();
    const dossier = asSeenBy(caller, await this.findSettled(caller, name));
    const certificates = await this.certificatesOf(dossier, imprint.now);
    const certificate = sequence
      ? certificates.find((one) => one.sequence === sequence)
      : currentOf(certificates);
    if (!certificate) throw sequence ? notFound('certificate') : noOutcome(certificates);
    return certificateFile({ certificate, issue: await this.issueTo(caller, dossier, imprint) });
  }

  /** For whoever holds the paper. A wrong code and an unknown reference get the same answer. */
  async check(reference: string, code: string, language: Language): Promise<CertificateDto> {
    const now = await this.clock.now();
    const request =
      /^[\w-]+$/.test(reference) &&
      (await this.requests.findOneBy({ reference: reference.toUpperCase() }));
    const [dossier] = await this.dossiers.load(request ? [request.id] : []);
    const certificates = dossier ? await this.certificatesOf(forOperator(dossier), now) : [];
    const certificate = certificates.find((one) => one.code === code.toLowerCase());
    if (!dossier || !certificate) throw notFound('certificate');
    return describe(dossier, certificate, language);
  }

  /** What `print` would print now, for those of these requests that have a certificate. */
  async currentCopies(caller: Caller, ids: string[]): Promise<Copy[]> {
    const imprint = await this.administrations.imprint();
    const settled = await this.settled(await this.dossiers.load(ids));
    const dossiers = settled.map((dossier) => asSeenBy(caller, dossier));
    const surroundings = await this.dossiers.surroundings(dossiers, imprint.now);
    const bases = new Map<string, Basis>();
    const copies: Copy[] = [];
    for (const [index, dossier] of dossiers.entries()) {
      const certificate = currentOf(certificatesOf(dossier, surroundings[index]!));
      if (certificate)
        copies.push({ certificate, issue: await this.issueTo(caller, dossier, imprint, bases) });
    }
    return copies;
  }

  async findSettled(caller: Caller, name: string): Promise<Dossier> {
    return (await this.settled([await this.dossiers.find(caller, name)]))[0]!;
  }

  /** `bases` keeps what has been read of the agreement, which is the same for a whole batch. */
  async issueTo(
    caller: Caller,
    dossier: Dossier,
    imprint: Imprint,
    bases = new Map<string, Basis>(),
  ): Promise<Issue> {
    const { lodged, terms } = dossier.state;
    const key = JSON.stringify([lodged.on, terms]);
    if (!bases.has(key)) bases.set(key, await this.agreement.basisOf(lodged.on, terms));
    return {
      particulars: dossier.particulars,
      head: visibleEvents(dossier, caller).at(-1)!,
      issuer: caller.administration,
      basis: bases.get(key)!,
      imprint,
      publicUrl: this.settings.publicUrl,
    };
  }

  /** A deemed agreement stands before the job records it, but a document needs its event's digest. */
  private async settled(dossiers: Dossier[]): Promise<Dossier[]> {
    const today = await this.clock.today();
    const due = dossiers.filter(({ state }) => !state.outcome && outcomeOn(state, today));
    if (due.length === 0) return dossiers;
    const ids = due.map(({ id }) => id);
    const recorded = await this.database.transaction(() => this.recording.settle(ids));
    return dossiers.map((dossier) => recorded.find(({ id }) => id === dossier.id) ?? dossier);
  }

  private async certificatesOf(dossier: Dossier, now: Date): Promise<Certificate[]> {
    const [surroundings] = await this.dossiers.surroundings([dossier], now);
    return certificatesOf(dossier, surroundings!);
  }
}
