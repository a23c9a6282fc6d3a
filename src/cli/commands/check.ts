import { type Command, Option } from 'commander';
import { DATE_ORDERS, DECIMAL_MARKS } from '../../exchange/reading/reading';
import type { CheckOptions } from '../check/check-file';
import { collect } from '../repeated-option';
import { addSettings, settingsOf } from '../settings-options';

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('read, validate and screen the stations of a file, with no server')
    .argument('<file>', 'a CSV, XLSX, ODS or T/R 25-08 file')
    .option('--json', 'print {rows: [{row, station, errors, warnings, screening}]}')
    .option(
      '--fill <[row:]field=value>',
      'supply a missing value, or replace that of one row',
      collect,
    )
    .option('--column <column=field>', 'say what a column holds, such as "C=EIRP (W)"', collect)
    .option('--skip <rows>', 'leave rows out, such as 12,14', collect)
    .option('--sheet <name>', 'read this sheet of a workbook')
    .addOption(
      new Option('--decimal-mark <mark>', 'settle what 1,234 means').choices(DECIMAL_MARKS),
    )
    .addOption(
      new Option('--date-order <order>', 'settle what 01/06/2027 means').choices(DATE_ORDERS),
    )
    .option('--no-screening', 'only read and validate');

  addSettings(command, ['p1546Table']).action(async (path: string, options: CheckOptions) => {
    const { checkFile } = await import('../check/check-file.js');
    const isValid = await checkFile(path, options, settingsOf(command).p1546Table);
    if (!isValid) process.exitCode = 1;
  });
}
