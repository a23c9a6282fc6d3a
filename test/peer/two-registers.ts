import { randomUUID } from 'node:crypto';
import { addDays, dayOf } from '../../src/domain/procedure/calendar';
import { clearanceOn } from '../../src/domain/procedure/clearance';
import { decide, decideDispatch, decideDue } from '../../src/domain/procedure/decide';
import { codesOf, standingOf } from '../../src/domain/procedure/differences';
import { lacksDispatch } from '../../src/domain/procedure/dispatch';
import { differencesIn } from '../../src/domain/procedure/fold';
import { lodge } from '../../src/domain/procedure/lodge';
import { undoDispatch } from '../../src/domain/procedure/messages';
import { neighbourOf } from '../../src/domain/procedure/parties';
import {
  asSigned,
  decideReceiptMissing,
  signedAuthority,
} from '../../src/domain/procedure/receive';
import { isRefusal } from '../../src/domain/procedure/refusal';
import { SIGNED_TERMS } from '../../src/domain/procedure/signed-terms';
import { needsAnswer, newsOf } from '../../src/modules/peer/receiving/take-entry';
import { writeEntry } from '../../src/modules/peer/sending/request-entry';
import { chain } from '../../src/modules/requests/history/digest';
import { dossierOf } from '../../src/modules/requests/history/dossier';
import { sampleStation } from '../stations/sample-station';

const PARTICULARS = { station: sampleStation, operator: null, replaces: null, batchId: null };

/** One side's record of the request, with no database. What it mails is put in `world.mails`. */
class Register {
  id = randomUUID();
  events = [];
  sent = new Set<number>();
  /** Every entry that has reached it. */
  heard = [];

  constructor(
    readonly side,
    readonly world: TwoRegisters,
  ) {}

  get dossier() {
    return dossierOf(this.events);
  }
  get standing() {
    return standingOf(this.dossier.state, this.world.today);
  }
  get verdict() {
    const setting = { agreementEndsOn: null, superseded: false };
    return clearanceOn(this.dossier, this.world.today, setting);
  }
  get differences() {
    return codesOf(differencesIn(this.events));
  }
  get types() {
    return this.events.map(({ type }) => type).filter((type) => !/receipt|dispatched/.test(type));
  }

  add(events) {
    const provenance = { requestId: this.id, actor: null, attachments: [] };
    this.events = [
      ...this.events,
      ...chain(this.events.at(-1)?.digest ?? null, events, provenance),
    ];
  }

  /** Gives the refusal, if the rules refuse. */
  try(act, { by = this.side, occurredOn = null } = {}) {
    const command = { ...act, administration: by, recordedBy: this.side, occurredOn };
    const events = decide(this.events, command, this.world.tick());
    if (isRefusal(events)) return events;
    this.add(events);
    this.mail(events.filter(({ administration }) => administration));
  }

  do(act, options?) {
    const refusal = this.try(act, options);
    if (refusal) throw new Error(refusal.message);
    return this;
  }

  mail(acts = []) {
    const { today } = this.world;
    const now = this.world.tick();
    const announced = new Map(acts.map(({ sequence }) => [sequence, today]));
    const { entry, awaited } = writeEntry(
      this.dossier,
      this.side,
      { sent: this.sent, announced },
      now,
    );
    for (const { sequence } of awaited) this.sent.add(sequence);
    for (const act of acts)
      if (lacksDispatch(this.dossier.state, act.sequence))
        this.add(decideDispatch(this.events, act, { on: today, means: 'mail' }, now));
    const to = neighbourOf(this.side);
    this.world.mails.push({ to, acts, madeAt: now.toISOString(), entry: structuredClone(entry) });
  }

  /** The letter that is last in the post comes back, if it announces an act of ours. */
  bounce() {
    const { mails, today } = this.world;
    if (mails.at(-1)?.acts[0]?.administration !== this.side) return;
    for (const { sequence } of mails.pop().acts)
      this.add(undoDispatch(this.dossier, { sequence, bouncedOn: today }, this.world.tick()));
  }

  chase() {
    const before = this.events.length;
    if (before === 0) return;
    const { awaited } = writeEntry(
      this.dossier,
      this.side,
      { sent: this.sent, announced: new Map() },
      this.world.now,
    );
    if (awaited.length === 0) return;
    this.add(
      decideReceiptMissing(
        this.events,
        awaited.map(({ sequence }) => sequence),
        this.world.tick(),
      ),
    );
    this.mail();
  }

  receive({ madeAt, entry }) {
    const now = this.world.tick();
    const from = neighbourOf(this.side);
    const mark = { key: from, file: madeAt, receivedOn: this.world.today };
    const isNew = this.events.length === 0;
    if (isNew) {
      const [{ id, on }] = entry.acts;
      const particulars = { ...PARTICULARS, reference: 'theirs', theirReference: entry.reference };
      const lodging = lodge(signedAuthority(from, on, now), particulars, SIGNED_TERMS, now);
      this.add([asSigned(lodging as never, { ...mark, act: id })]);
    }
    const file = { from: { side: from }, to: { side: this.side }, madeAt };
    const before = this.dossier;
    const news = newsOf(this.id, entry, { file, mark, kept: [], enclosed: new Map() } as never);
    const events = news.decide(before, now);
    this.add(events);
    this.heard.push({ madeAt, ...entry });
    if (isNew || (events.length > 0 && needsAnswer({ before, after: this.dossier }))) this.mail();
  }
}

/** France lodges on 14 January 2027. No mail arrives until the test delivers it. */
export class TwoRegisters {
  now = new Date('2027-01-14T09:00:00Z');
  mails = [];
  FR = new Register('FR', this);
  ES = new Register('ES', this);

  constructor() {
    const authority = { administration: 'FR', recordedBy: 'FR', occurredOn: null } as const;
    const particulars = { ...PARTICULARS, reference: 'FR-2027-000001', theirReference: null };
    this.FR.add([lodge(authority, particulars, SIGNED_TERMS, this.now)]);
    this.FR.mail(this.FR.events);
  }

  get today() {
    return dayOf(this.now);
  }

  tick() {
    return (this.now = new Date(this.now.getTime() + 1));
  }

  at(day) {
    this.now = new Date(`${day}T09:00:00Z`);
    return this;
  }

  wait(days) {
    return this.at(addDays(this.today, days));
  }

  job(side) {
    if (this[side].events.length > 0)
      this[side].add(decideDue(this[side].events, null, this.tick()));
  }

  /** Takes what is on its way out of the post. */
  hold() {
    return this.mails.splice(0);
  }

  /** Delivers these, and then all that is on its way, with every answer that follows. */
  deliver(mails = []) {
    this.mails.unshift(...mails);
    for (let left = this.mails.length * 5 + 20; this.mails.length > 0; left--) {
      if (left === 0) throw new Error('The two installations answer each other without end.');
      const mail = this.mails.shift();
      this[mail.to].receive(mail);
    }
    return this;
  }
}

/** Both have the reminder of 14 February, whose period ends on 16 March. */
export function bothReminded() {
  const world = new TwoRegisters().deliver().at('2027-02-14');
  world.FR.do({ name: 'send-reminder', automatic: false });
  return world.deliver();
}
