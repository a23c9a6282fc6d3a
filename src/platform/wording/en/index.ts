import type { Catalogue } from '../catalogue';
import { explanations } from './explanations';
import { files } from './files';
import { mails } from './mails';
import { names } from './names';
import { notices } from './notices';
import { peer } from './peer';

export const en: Catalogue = { explanations, files, mails, names, notices, peer };
