import type { Loss } from '../writing/form/losses';
import type { FormLossDto, FormLossesDto } from './export.dto';

const MAX_EXAMPLES = 50;

/** Counts what the form could not hold, in the same memory for any number of records. */
export class LossTally implements FormLossesDto {
  records = 0;
  readonly losses: FormLossDto[] = [];

  add(reference: string, losses: Loss[]): void {
    this.records++;
    for (const { field, kind, value, written } of losses) {
      let group = this.losses.find((loss) => loss.field === field && loss.kind === kind);
      if (!group) this.losses.push((group = { field, kind, count: 0, examples: [] }));
      if (++group.count <= MAX_EXAMPLES) group.examples.push({ reference, value, written });
    }
  }

  /** `name shortened=3, latitude rounded=190`, for a response header. */
  summary(): string {
    return this.losses.map(({ field, kind, count }) => `${field} ${kind}=${count}`).join(', ');
  }
}
