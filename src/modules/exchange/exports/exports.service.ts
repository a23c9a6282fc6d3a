import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { RESPONSES } from '../../../domain/procedure/events';
import { Clock } from '../../../platform/database/clock';
import type { Download } from '../../../platform/http/download';
import { streamOf } from '../../../platform/http/file-route';
import { filenameIn, type Imprint } from '../../../platform/pdf/imprint';
import { WORDS } from '../../../platform/wording/words';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import { type Caller, isStaff } from '../../accounts/caller';
import { Operator } from '../../accounts/storage/operator.entity';
import { asItStood, inForce } from '../../requests/assignments/as-it-stood';
import { RegisterRepository } from '../../requests/reading/register.repository';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { type Entry, entryOf } from '../writing/entry';
import { FORM_TYPE, type FormHeader, headerFrom } from '../writing/form/header';
import { writeRecord } from '../writing/form/record';
import { assignmentColumns, registerColumns } from '../writing/register-columns';
import { MAX_SHEET_ROWS } from '../writing/table';
import { writeTemplate } from '../writing/template/write-template';
import { WORKBOOKS } from '../writing/workbooks';
import { CSV_TYPE, writeCsv } from '../writing/write-csv';
import type {
  AssignmentsExportQuery,
  ExportFilters,
  ExportQuery,
  FileQuery,
  FormLossesDto,
  TemplateQuery,
} from './export.dto';
import { LossTally } from './loss-tally';
import { spoolForm } from './spool-form';
import { refuseBeyond } from './too-many-rows';

/** Many, because an order that has no index sorts the whole list again for each page of ids. */
const IDS_PER_PAGE = 5000;

/** Few, so that they die young: pages of 500 outlive a collection and double the process's size. */
const DOSSIERS_PER_PAGE = 100;

export type ExportedFile = Download & { losses?: string };

/** What goes into a file, whatever its format. */
interface Selection {
  name: string;
  sheet: 'sheet' | 'assignments';
  contents: FormHeader['contents'];
  filters: ExportFilters;
  /** Gives each request as it stood at the end of this day, on which the filters found it in force. */
  asOn?: Day;
}

/** An operator's file must not look as if its Administration had sent it. */
function formHeader(caller: Caller, { contents, asOn }: Selection, imprint: Imprint): FormHeader {
  const header = {
    ...headerFrom(caller.administration, contents, imprint),
    ...(asOn && { day: asOn }),
  };
  return isStaff(caller) ? header : { ...header, contact: caller.name, email: caller.email };
}

@Injectable()
export class ExportsService {
  constructor(
    private readonly register: RegisterRepository,
    private readonly dossiers: DossiersRepository,
    private readonly administrations: AdministrationsService,
    @InjectRepository(Operator) private readonly operators: Repository<Operator>,
    private readonly clock: Clock,
  ) {}

  async requests(caller: Caller, query: ExportQuery): Promise<ExportedFile> {
    const imprint = await this.administrations.imprint();
    const { contents = 'requests' } = query;
    const name = `${contents}-${dayOf(imprint.now)}`;
    return this.write(caller, { name, sheet: 'sheet', contents, filters: query }, query, imprint);
  }

  async assignments(caller: Caller, query: AssignmentsExportQuery): Promise<ExportedFile> {
    const imprint = await this.administrations.imprint();
    const filters = inForce(query, imprint.now);
    const asOn = filters.inForceOn;
    const selection = { sheet: 'assignments', contents: 'overallList', filters, asOn } as const;
    return this.write(caller, { ...selection, name: `assignments-${asOn}` }, query, imprint);
  }

  private async write(
    caller: Caller,
    selection: Selection,
    query: FileQuery,
    imprint: Imprint,
  ): Promise<ExportedFile> {
    const { filters, asOn } = selection;
    // Before the first byte, so that a filter which is refused is a 400 and not a broken download.
    await this.register.listIds(caller, { ...filters, limit: 1 }, imprint.now);
    const pages = this.entries(caller, filters, imprint.now, asOn);
    const name = filenameIn(imprint, selection.name);
    const columnsIn = asOn ? assignmentColumns : registerColumns;
    switch (query.format) {
      case 'csv': {
        const body = streamOf(writeCsv(columnsIn('fields'), pages, query.decimalMark));
        return { filename: `${name}.csv`, type: CSV_TYPE, body };
      }
      case 'xlsx':
      case 'ods': {
        const { total } = await this.register.count(caller, filters, imprint.now);
        refuseBeyond(MAX_SHEET_ROWS, total);
        const language = query.language ?? caller.language;
        const sheet = `${WORDS[language].files.register[selection.sheet]}${imprint.sandbox ? ' (sandbox)' : ''}`;
        const { type, write } = WORKBOOKS[query.format];
        const body = streamOf(write([{ name: sheet, columns: columnsIn(language), pages }]));
        return { filename: `${name}.${query.format}`, type, body };
      }
      case 'form': {
        const { body, tally } = await spoolForm(formHeader(caller, selection, imprint), pages);
        return { filename: `${name}.txt`, type: FORM_TYPE, body, losses: tally.summary() };
      }
    }
  }

  async formLosses(caller: Caller, filters: ExportFilters): Promise<FormLossesDto> {
    const sender = { origin: caller.administration, contents: filters.contents ?? 'requests' };
    const tally = new LossTally();
    const now = await this.clock.now();
    for await (const entries of this.entries(caller, filters, now)) {
      for (const entry of entries) tally.add(entry.reference, writeRecord(entry, sender).losses);
    }
    return tally;
  }

  async template(
    caller: Caller,
    { language = caller.language, format }: TemplateQuery,
  ): Promise<Download> {
    const operators = await this.operators.find({
      where: {
        administration: caller.administration,
        ...(!isStaff(caller) && { id: caller.operatorId ?? IsNull() }),
      },
      order: { nameKey: 'ASC' },
    });
    const body = streamOf(
      writeTemplate(
        language,
        operators.map(({ name }) => name),
        format,
      ),
    );
    return {
      filename: `${WORDS[language].files.template.filename}.${format}`,
      type: WORKBOOKS[format].type,
      body,
    };
  }

  /** The list that the caller sees with these filters. No connection is held between pages. */
  private async *entries(
    caller: Caller,
    filters: ExportFilters,
    now: Date,
    asOn?: Day,
  ): AsyncGenerator<Entry[]> {
    const isWanted = ({ requester, status }: Entry): boolean =>
      filters.contents !== 'answers' ||
      (requester !== caller.administration && RESPONSES.some((response) => response === status));

    // A file may go to the other side, and this order would tell of a private list.
    const sort = filters.sort === 'concerned' ? undefined : filters.sort;
    let cursor: string | undefined;
    do {
      const page = await this.register.listIds(
        caller,
        { ...filters, sort, limit: IDS_PER_PAGE, cursor },
        now,
      );
      for (let start = 0; start < page.items.length; start += DOSSIERS_PER_PAGE) {
        const dossiers = await this.dossiers.load(
          page.items.slice(start, start + DOSSIERS_PER_PAGE),
        );
        const surroundings = await this.dossiers.surroundings(dossiers, now);
        const entries = dossiers.map((today, index) => {
          const [dossier, around] = asOn
            ? asItStood(today, surroundings[index]!, asOn)
            : [today, surroundings[index]!];
          // Operators go by today's names, which are those that an import knows.
          const entry = {
            ...entryOf(dossier, asOn ?? dayOf(now), around),
            operator: around.operator,
          };
          return asOn ? { ...entry, asOn, clearanceToday: surroundings[index]!.clearance } : entry;
        });
        yield entries.filter(isWanted);
      }
      cursor = page.nextCursor ?? undefined;
    } while (cursor);
  }
}
