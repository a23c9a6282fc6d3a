import type { EntryRule } from '../table';
import { escapeXml } from './xml';

/** Excel refuses a file whose help or list of choices is longer. */
const MAX_LENGTH = 255;

export function entryRuleXml({ help, choices = [] }: EntryRule, range: string): string {
  const prompt = escapeXml(help.slice(0, MAX_LENGTH));
  const common = `allowBlank="1" showInputMessage="1" prompt="${prompt}" sqref="${range}"`;
  const list = choices.join(',');
  if (!list || list.length > MAX_LENGTH || choices.some((choice) => /[,"]/.test(choice))) {
    return `<dataValidation ${common}/>`;
  }
  return (
    `<dataValidation type="list" showErrorMessage="1" error="${prompt}" ${common}>` +
    `<formula1>"${escapeXml(list)}"</formula1></dataValidation>`
  );
}
