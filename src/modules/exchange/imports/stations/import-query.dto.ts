import {
  IsOneOf,
  IsQueryFlag,
  IsQueryNumber,
  IsText,
} from '../../../../platform/validation/decorators';
import type { TypedCorrections } from '../../reading/corrections';
import {
  DATE_ORDERS,
  type DateOrder,
  DECIMAL_MARKS,
  type DecimalMark,
} from '../../reading/reading';
import { MAX_COLUMNS } from '../../reading/limits';
import { IsRepeatedText, UploadQueryDto } from '../transfer/upload.dto';

const optional = true;

export class ImportQueryDto extends UploadQueryDto implements TypedCorrections {
  @IsRepeatedText('`codeGroup=35` for every row that lacks it; `12:codeGroup=35` for row 12.')
  fill?: string[];

  @IsRepeatedText(
    'By letter or header: `C=erpDbw`, `Niveau=EIRP (W)`, or `C=` to leave it out.',
    MAX_COLUMNS,
  )
  column?: string[];

  @IsQueryFlag({
    optional,
    description:
      "With `false`, the caller's earlier mappings are not used, and these are not kept.",
  })
  remember: boolean = true;

  @IsText({ optional, max: 100, description: 'The operator of the rows that name none.' })
  operator?: string;

  @IsText({ optional, max: 100, description: 'The sheet of a workbook.' })
  sheet?: string;

  @IsOneOf(DECIMAL_MARKS, { optional, description: 'Settles what `1,234` means.' })
  decimalMark?: DecimalMark;

  @IsOneOf(DATE_ORDERS, { optional, description: 'Settles what `01/06/2027` means.' })
  dateOrder?: DateOrder;

  @IsText({ optional, max: 200, description: "The batch's name; by default the file's." })
  name?: string;

  @IsQueryFlag({
    optional,
    description:
      'Moves to `leftOut` the rows that surely need no coordination. A commit must then screen every row in time.',
  })
  onlyNeedingCoordination?: boolean;

  @IsQueryNumber(0, 240, { optional, description: 'How long to screen rows; 10 by default.' })
  screeningSeconds: number = 10;
}
