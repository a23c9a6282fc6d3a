import type { Database } from '../../../platform/database/database';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsFlag, IsOneOf } from '../../../platform/validation/decorators';
import { ChangeAdministrationDto } from '../administrations/administration.dto';
import type { Administration } from '../administrations/administration.entity';
import { changeAdministration } from '../administrations/administrations';
import { COMMAND_LINE } from '../log/origin';
import { readOptions } from './read-options';

/** No route takes `byCorrespondence`: with it, an admin could act in the other side's name. */
class SideChange extends ChangeAdministrationDto {
  @IsOneOf(COUNTRIES)
  side!: Country;

  @IsFlag({ optional: true })
  byCorrespondence?: boolean;
}

export function readSideChange(options: object): SideChange {
  return readOptions(SideChange, options);
}

export function changeSide(
  database: Database,
  { side, ...change }: SideChange,
): Promise<Administration> {
  return database.transaction((tx) => changeAdministration(tx, COMMAND_LINE, side, change));
}
