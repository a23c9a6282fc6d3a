import { names } from '../../../src/platform/wording/fr/names';
import { sharedTexts } from './shared-texts';

const own = import.meta.glob<object>('../*/locales/fr.json', { eager: true, import: 'default' });

export default [sharedTexts(names), ...Object.values(own)];
