import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { FieldIssue, Params } from '../problems/problem';

const ApiParams = (): PropertyDecorator =>
  ApiPropertyOptional({
    type: 'object',
    additionalProperties: { oneOf: [{ type: 'string' }, { type: 'number' }] },
    description: 'The values that the message was built from.',
  });

export class FieldIssueDto implements FieldIssue {
  @ApiProperty({ type: String, example: 'station.name' })
  field!: string;

  @ApiProperty({ type: String })
  code!: string;

  @ApiProperty({ type: String })
  message!: string;

  @ApiParams()
  params?: Params;
}

/** RFC 9457. */
export class ProblemDto {
  @ApiProperty({ type: String, example: 'about:blank' })
  type!: string;

  @ApiProperty({ type: String, example: 'Bad Request' })
  title!: string;

  @ApiProperty({ type: 'integer', example: 400 })
  status!: number;

  @ApiProperty({ type: String, description: 'Stable from release to release.', example: 'invalid' })
  code!: string;

  @ApiProperty({ type: String })
  detail!: string;

  @ApiProperty({ type: [FieldIssueDto], description: 'Every bad field; may be empty.' })
  errors!: FieldIssueDto[];

  @ApiParams()
  params?: Params;
}
