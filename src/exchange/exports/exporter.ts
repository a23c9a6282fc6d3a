import { Injectable } from '@nestjs/common';
import { type Caller, isStaff } from '../../accounts/caller';
import { legalNow } from '../../database/clock';
import { Database } from '../../database/database';
import { streamOf } from '../../http/file-route';
import { filenameIn, type Imprint, readImprint } from '../../documents/imprint';
import type { Download } from '../../http/download';
import { dayOf } from '../../procedure/calendar';
import type { Language } from '../../procedure/language';
import { countRequests } from '../../requests/reading/count-requests';
import { FORM_TYPE, type FormHeader, headerFrom } from '../writing/form/header';
import { writeRecord } from '../writing/form/record';
import { registerColumns } from '../writing/register-columns';
import { MAX_SHEET_ROWS } from '../writing/table';
import { writeTemplate } from '../writing/template/write-template';
import { WORKBOOKS } from '../writing/workbooks';
import { CSV_TYPE, writeCsv } from '../writing/write-csv';
import type { ExportFilters, ExportQuery, FormLossesDto, TemplateQuery } from './export.dto';
import { LossTally } from './loss-tally';
import { readEntries } from './read-entries';
import { spoolForm } from './spool-form';
import { refuseBeyond } from './too-many-rows';

const SHEET_NAMES: Record<Language, string> = { fr: 'Demandes', es: 'Solicitudes', en: 'Requests' };
const TEMPLATE_NAMES: Record<Language, string> = {
  fr: 'modele-stations',
  es: 'plantilla-estaciones',
  en: 'stations-template',
};

const OWN_OPERATORS = `
  SELECT name FROM operators WHERE administration = $1 AND ($2 OR id = $3) ORDER BY name_key`;

/** An operator's file must not look as if its Administration had sent it. */
function formHeader(
  caller: Caller,
  { contents = 'requests' }: ExportFilters,
  imprint: Imprint,
): FormHeader {
  const header = headerFrom(caller.administration, contents, imprint);
  return isStaff(caller) ? header : { ...header, contact: caller.name, email: caller.email };
}

@Injectable()
export class Exporter {
  constructor(private readonly database: Database) {}

  async requests(caller: Caller, query: ExportQuery): Promise<Download & { losses?: string }> {
    const imprint = await readImprint(this.database);
    const pages = readEntries(this.database, caller, query, imprint.now);
    const name = filenameIn(imprint, `${query.contents ?? 'requests'}-${dayOf(imprint.now)}`);
    switch (query.format) {
      case 'csv': {
        const body = streamOf(writeCsv(registerColumns('fields'), pages, query.decimalMark));
        return { filename: `${name}.csv`, type: CSV_TYPE, body };
      }
      case 'xlsx':
      case 'ods': {
        const { total } = await countRequests(this.database, caller, query, imprint.now);
        refuseBeyond(MAX_SHEET_ROWS, total);
        const language = query.language ?? caller.language;
        const sheet = `${SHEET_NAMES[language]}${imprint.sandbox ? ' (sandbox)' : ''}`;
        const { type, write } = WORKBOOKS[query.format];
        const body = streamOf(write([{ name: sheet, columns: registerColumns(language), pages }]));
        return { filename: `${name}.${query.format}`, type, body };
      }
      case 'form': {
        const { body, tally } = await spoolForm(formHeader(caller, query, imprint), pages);
        return { filename: `${name}.txt`, type: FORM_TYPE, body, losses: tally.summary() };
      }
    }
  }

  async formLosses(caller: Caller, filters: ExportFilters): Promise<FormLossesDto> {
    const sender = { origin: caller.administration, contents: filters.contents ?? 'requests' };
    const tally = new LossTally();
    const now = await legalNow(this.database);
    for await (const entries of readEntries(this.database, caller, filters, now)) {
      for (const entry of entries) tally.add(entry.reference, writeRecord(entry, sender).losses);
    }
    return tally;
  }

  async template(
    caller: Caller,
    { language = caller.language, format }: TemplateQuery,
  ): Promise<Download> {
    const values = [caller.administration, isStaff(caller), caller.operatorId];
    const operators = await this.database.query<{ name: string }>(OWN_OPERATORS, values);
    const body = streamOf(
      writeTemplate(
        language,
        operators.map(({ name }) => name),
        format,
      ),
    );
    return {
      filename: `${TEMPLATE_NAMES[language]}.${format}`,
      type: WORKBOOKS[format].type,
      body,
    };
  }
}
