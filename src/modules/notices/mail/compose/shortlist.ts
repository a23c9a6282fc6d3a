import type { NoticeRow } from '../../notice';

/** The requests of a whole mail, those that it has no room to list too. */
export interface Coverage {
  /** Sorted. */
  references: string[];
  /** Set if they are all of one batch, and the reader may know of it. */
  batch: NoticeRow['batch'];
}

/**
 * Picks the notices that a mail has room for, urgent ones first. Each outcome gets its share, or a
 * mail could list 200 agreements and only count the refusals and the holds that came after them.
 */
export class Shortlist {
  total = 0;
  private readonly sorts = new Map<string, NoticeRow[]>();
  private readonly references = new Set<string>();
  private readonly batches = new Map<string | undefined, NoticeRow['batch']>();

  constructor(private readonly limit: number) {}

  add(row: NoticeRow): void {
    this.total++;
    const key = [row.urgent, row.kind, row.status, row.holds].join();
    const sort = this.sorts.get(key) ?? this.sorts.set(key, []).get(key)!;
    if (sort.length < this.limit) sort.push(row);
    if (row.reference) this.references.add(row.reference);
    this.batches.set(row.batch?.id, row.batch);
  }

  rows(): NoticeRow[] {
    const urgent = this.share(true, this.limit);
    return [...urgent, ...this.share(false, this.limit - urgent.length)];
  }

  coverage(knowsBatches: boolean): Coverage {
    const [batch = null] = knowsBatches && this.batches.size === 1 ? this.batches.values() : [];
    return { references: [...this.references].sort(), batch };
  }

  private share(urgent: boolean, room: number): NoticeRow[] {
    const sorts = [...this.sorts.values()].filter(([first]) => first!.urgent === urgent);
    let chosen: NoticeRow[] = [];
    for (const [index, sort] of sorts.sort((a, b) => a.length - b.length).entries())
      chosen = chosen.concat(
        sort.slice(0, Math.ceil((room - chosen.length) / (sorts.length - index))),
      );
    return chosen.sort((a, b) => Number(a.id) - Number(b.id));
  }
}
