import { AuthorityDto } from '../../../agreement/authority';
import { listOf } from '../../../validation/container-rules';
import { Follows, IsQueryFlag, IsText } from '../../../validation/decorators';
import { text } from '../../../validation/text-rule';
import { MAX_ROWS } from '../../reading/limits';

/** A parameter that may be given many times. */
export function IsRepeatedText(description: string, max = MAX_ROWS): PropertyDecorator {
  const list = listOf(text({ max: 10_100, multiline: true }), { max });
  return Follows({ ...list, read: (sent) => [sent].flat() }, { optional: true, description });
}

export class UploadQueryDto extends AuthorityDto {
  @IsQueryFlag({ optional: true, description: 'Without it, nothing is lodged or recorded.' })
  commit?: boolean;

  @IsText({ optional: true, max: 200, description: 'The name of the file.' })
  filename?: string;

  @IsRepeatedText('Rows to leave out: `12` or `12,14`.')
  skip?: string[];
}
