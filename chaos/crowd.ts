import { setTimeout as sleep } from 'node:timers/promises';
import type { Country } from '../src/domain/procedure/parties';
import type { Answer } from '../test/support/client';
import { until } from '../test/support/until';
import { planAct, planLodging, type Seen } from './acts';
import { Random } from './random';
import { FIRST_DAY, type Site } from './site';

const CLIENTS = 8;
/** Most acts fall on the latest few requests, so that they collide. */
const BUSY_REQUESTS = 6;
const LONGEST_RETRY_MS = 120_000;

/** Clients that act at random and move the clock, and what they were told. */
export class Crowd {
  /** `request type mark` of each act that was answered with 2xx. */
  readonly acknowledged: string[] = [];
  /** Answers that no fault excuses. */
  readonly surprises: string[] = [];
  readonly counts = { answered: 0, refused: 0, retried: 0 };
  private readonly requests = new Map<string, Seen>();
  private readonly clients: Promise<void>[];
  private now = FIRST_DAY.getTime();
  private allowed = 0;
  private stopped = false;

  constructor(
    private readonly site: Site,
    seed: number,
  ) {
    this.clients = Array.from({ length: CLIENTS }, async (_, index) => {
      const random = new Random(`${seed}.${index}`);
      for (let turn = 0; !this.stopped; turn++) {
        await until(() => this.counts.answered < this.allowed || this.stopped, 600);
        if (index === 0) await this.moveClock(random.between(1, 200));
        await this.act(random, `act ${random.name}.${turn}`);
      }
    });
  }

  /** Lets the clients make this many more calls. Resolves half-way, with calls under way. */
  async busy(calls: number): Promise<void> {
    this.allowed = this.counts.answered + calls;
    await until(() => this.counts.answered >= this.allowed - calls / 2, 150);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all(this.clients);
  }

  async moveClock(hours: number): Promise<void> {
    this.now += hours * 3_600_000;
    const now = new Date(this.now).toISOString();
    await this.insist('FR', 'PUT', '/sandbox/clock', { now }, now);
  }

  private async act(random: Random, mark: string): Promise<void> {
    const known = [...this.requests.values()];
    const roll = random.between(1, 100);
    const { by, path, body, event, ...plan } =
      roll <= 8 || known.length === 0
        ? planLodging(random, mark)
        : planAct(random, random.pick(roll <= 60 ? known.slice(-BUSY_REQUESTS) : known), mark);
    // As from a client that lost patience: the same call again while the first is still at work.
    const copies = Array.from({ length: random.between(1, 10) === 1 ? 2 : 1 });
    const answers = await Promise.all(copies.map(() => this.insist(by, 'POST', path, body, mark)));
    const [first, second] = answers.filter((answer) => answer && answer.status < 300);
    this.counts.answered += 1;
    if (!first) return void (this.counts.refused += 1);
    if (second && !second.bytes.equals(first.bytes)) this.surprises.push(`${mark}: two answers`);
    this.requests.set(first.body.id, first.body);
    this.acknowledged.push(`${first.body.id} ${event} ${plan.mark}`);
  }

  /** Tries one instance after another, under the same key, until one gives a real answer. */
  private async insist(
    by: Country,
    method: string,
    path: string,
    body: object,
    key: string,
  ): Promise<Answer | undefined> {
    const { instances, officers } = this.site;
    const random = new Random(`${key} ${this.counts.answered}`);
    for (const giveUpAt = Date.now() + LONGEST_RETRY_MS; Date.now() < giveUpAt; await sleep(50)) {
      const answer = await random
        .pick(instances)
        .client(officers[by].token)
        .send(method, path, body, { 'idempotency-key': key.replace(' ', '-') })
        .catch(() => undefined);
      if (answer && answer.status !== 503) {
        // A 400 is fair for an extension that would end in the past.
        const isFair = answer.status === 409 || (answer.status === 400 && 'days' in body);
        if (answer.status >= 300 && !isFair) {
          this.surprises.push(`${method} ${path}: ${answer.status} ${answer.body.detail}`);
        }
        return answer;
      }
      this.counts.retried += 1;
    }
    this.surprises.push(`${method} ${path}: never answered`);
    return undefined;
  }
}
