import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Any, Repository } from 'typeorm';
import { bulkWrite } from '../../../platform/database/bulk-write';
import { Database } from '../../../platform/database/database';
import { invalid, notFound } from '../../../platform/problems/problem';
import { type Caller, isStaff } from '../../accounts/caller';
import { ENDS_ON } from '../../agreement/agreement.repository';
import { DeadlineEntity } from '../entities/deadline.entity';
import { ExtensionEntity } from '../entities/extension.entity';
import { QuestionEntity } from '../entities/question.entity';
import { RequestStateEntity } from '../entities/request-state.entity';
import { RequestEntity } from '../entities/request.entity';
import { type Dossier, dossierOf } from '../history/dossier';
import type { RecordedEvent } from '../history/recorded-event';
import { type SurroundingFacts, type Surroundings, withClearance } from '../history/surroundings';
import { supersederSql } from './clearance-sql';
import type { StoredRows } from './project-rows';
import { annulsSomething, type Change, rowsToWrite } from './rows-to-write';
import { statusSql } from './status-sql';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const REFERENCE = /^(FR|ES)-\d{4}-\d{6,12}$/i;

const MOST_ERRORS = 100;

// The deadline job reads thousands of histories a second, which is too many to build entities for.
// Instants come as numbers, since the driver is slow to parse a timestamp.
const LOAD_HISTORIES = `
    SELECT request_id AS "requestId", sequence, version, type, administration,
      recorded_by AS "recordedBy", effective_on AS "effectiveOn", actor, data, attachments, digest,
      dispatch, round(date_part('epoch', effective_at) * 1000) AS "effectiveAt",
      round(date_part('epoch', recorded_at) * 1000) AS "recordedAt"
    FROM events WHERE request_id = ANY ($1::uuid[]) ORDER BY request_id, sequence`;

const LINK = `'id', other.id, 'reference', other.reference, 'status', ${statusSql('s', '$2')}`;
const OTHER = 'requests other JOIN request_states s ON s.request_id = other.id';

const LOAD_SURROUNDINGS = `
    SELECT
      (SELECT o.name FROM requests r JOIN operators o ON o.id = r.operator_id WHERE r.id = given.id) AS operator,
      (SELECT json_build_object(${LINK}) FROM ${OTHER} WHERE other.replaces_id = given.id
       ORDER BY s.recorded_status IN ('refused', 'withdrawn'), other.lodged_at DESC LIMIT 1) AS "replacedBy",
      (SELECT json_build_object(${LINK}, 'on', least(coalesce(s.outcome_on, s.last_day + 1), s.in_service_until)) FROM ${OTHER}
       WHERE other.id = (SELECT ${supersederSql('r', () => '$2')} FROM requests r WHERE r.id = given.id)
      ) AS "supersededBy",
      ${ENDS_ON} AS "agreementEndsOn",
      (SELECT margin_db FROM screenings WHERE request_id = given.id) AS "marginDb",
      (SELECT reminder_undelivered FROM request_states WHERE request_id = given.id) AS "reminderUndelivered"
    FROM unnest($1::uuid[]) WITH ORDINALITY AS given (id, position) ORDER BY position`;

/** Finds, locks, loads and stores whole requests. Every write goes through `store`. */
@Injectable()
export class DossiersRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(RequestEntity) private readonly requests: Repository<RequestEntity>,
    @InjectRepository(RequestStateEntity) private readonly states: Repository<RequestStateEntity>,
    @InjectRepository(DeadlineEntity) private readonly deadlines: Repository<DeadlineEntity>,
    @InjectRepository(ExtensionEntity) private readonly extensions: Repository<ExtensionEntity>,
    @InjectRepository(QuestionEntity) private readonly questions: Repository<QuestionEntity>,
  ) {}

  /** For each id or reference, the request's id; undefined if it is absent or not the caller's to see. */
  async identify(caller: Caller, names: readonly string[]): Promise<(string | undefined)[]> {
    const ids = names.filter((name) => UUID.test(name));
    const references = names
      .filter((name) => REFERENCE.test(name))
      .map((name) => name.toUpperCase());
    const found = await this.requests.find({
      select: { id: true, reference: true, operatorId: true },
      where: [{ id: Any(ids) }, { reference: Any(references) }],
    });
    const known = new Map<string, string>();
    for (const { id, reference, operatorId } of found) {
      if (isStaff(caller) || (operatorId && operatorId === caller.operatorId))
        known.set(id, id).set(reference.toLowerCase(), id);
    }
    return names.map((name) => known.get(name.toLowerCase()));
  }

  /** `name` is an id or a reference. A request that the caller may not see is a 404 like any other. */
  async findId(caller: Caller, name: string): Promise<string> {
    const [id] = await this.identify(caller, [name]);
    if (!id) throw notFound('request');
    return id;
  }

  /** The distinct ids of a body's `requests`. A misspelt name is refused, or it would be passed over unnoticed. */
  async findIds(caller: Caller, names: readonly string[]): Promise<string[]> {
    const ids = await this.identify(caller, names);
    const errors = ids.flatMap((id, at) =>
      id ? [] : { field: `requests.${at}`, code: 'unknown-request', message: 'names no request' },
    );
    if (errors.length > 0) throw invalid(errors.slice(0, MOST_ERRORS));
    return [...new Set(ids as string[])];
  }

  async find(caller: Caller, name: string): Promise<Dossier> {
    return (await this.load([await this.findId(caller, name)]))[0]!;
  }

  /** The requests of a batch, in the order of their ids, which is that in which every writer locks. */
  ofBatch(batchId: string): Promise<Pick<RequestEntity, 'id' | 'reference'>[]> {
    return this.requests.find({
      select: { id: true, reference: true },
      where: { batchId },
      order: { id: 'ASC' },
    });
  }

  /** Always in the same order, so that two bulk acts cannot deadlock. */
  async lock(ids: readonly string[]): Promise<void> {
    await this.database.query(
      'SELECT FROM request_states WHERE request_id = ANY ($1::uuid[]) ORDER BY request_id FOR UPDATE',
      [ids],
    );
  }

  /** Each request's events as they are stored, in the order of recording. Nothing is checked. */
  async histories(ids: readonly string[]): Promise<Map<string, RecordedEvent[]>> {
    const histories = new Map(ids.map((id): [string, RecordedEvent[]] => [id, []]));
    if (ids.length === 0) return histories;
    for (const event of await this.database.query<RecordedEvent>(LOAD_HISTORIES, [ids])) {
      event.effectiveAt = new Date(event.effectiveAt);
      event.recordedAt = new Date(event.recordedAt);
      histories.get(event.requestId)!.push(event);
    }
    return histories;
  }

  /** In the order of `ids`, which must be those of distinct, existing requests. */
  async load(ids: readonly string[]): Promise<Dossier[]> {
    return [...(await this.histories(ids)).values()].map(dossierOf);
  }

  /** In the order of `dossiers`. */
  async surroundings(dossiers: readonly Dossier[], now: Date): Promise<Surroundings[]> {
    if (dossiers.length === 0) return [];
    const ids = dossiers.map(({ id }) => id);
    const rows = await this.database.query<SurroundingFacts>(LOAD_SURROUNDINGS, [ids, now]);
    return rows.map((row, index) => withClearance(dossiers[index]!, row, now));
  }

  async store(changes: readonly Change[]): Promise<void> {
    const rebuilt = changes.filter(annulsSomething).map(({ after }) => after.id);
    if (rebuilt.length > 0) {
      for (const details of [this.questions, this.extensions, this.deadlines])
        await details.delete({ requestId: Any(rebuilt) });
    }
    await bulkWrite(this.database, rowsToWrite(changes));
  }

  /** The rows as they are stored, to be held against `projectRows`. Read them in one snapshot. */
  async storedRows(ids: string[]): Promise<Map<string, StoredRows>> {
    const rows = new Map(
      ids.map((id): [string, StoredRows] => [id, { deadlines: [], extensions: [], questions: [] }]),
    );
    const ofThese = { requestId: Any(ids) };
    for (const row of await this.requests.findBy({ id: Any(ids) })) rows.get(row.id)!.request = row;
    for (const { reminderUndelivered, ...row } of await this.states.findBy(ofThese)) {
      rows.get(row.requestId)!.state = row;
    }
    for (const row of await this.deadlines.findBy(ofThese))
      rows.get(row.requestId)!.deadlines.push(row);
    for (const row of await this.extensions.findBy(ofThese))
      rows.get(row.requestId)!.extensions.push(row);
    for (const row of await this.questions.findBy(ofThese))
      rows.get(row.requestId)!.questions.push(row);
    return rows;
  }
}
