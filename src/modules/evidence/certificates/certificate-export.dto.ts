import { IsListOf } from '../../../platform/validation/decorators';
import { text } from '../../../platform/validation/text-rule';

/** A browser holds the whole download until it is saved, and this many take about 400 MB. */
export const MAX_CERTIFICATES = 10_000;

export class CertificateSelectionDto {
  @IsListOf(text({ max: 40 }), { min: 1, max: MAX_CERTIFICATES, description: 'Ids or references.' })
  requests!: string[];
}
