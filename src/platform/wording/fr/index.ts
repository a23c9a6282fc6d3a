import type { OfficialCatalogue } from '../catalogue';
import { certificates } from './certificates';
import { explanations } from './explanations';
import { files } from './files';
import { letters } from './letters';
import { mails } from './mails';
import { names } from './names';
import { notices } from './notices';
import { peer } from './peer';
import { papers } from './papers';

export const fr: OfficialCatalogue = {
  certificates,
  explanations,
  files,
  letters,
  mails,
  names,
  notices,
  papers,
  peer,
};
