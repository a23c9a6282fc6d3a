import { names } from '../../../src/platform/wording/en/names';
import { sharedTexts } from './shared-texts';

const own = import.meta.glob<object>('../*/locales/en.json', { eager: true, import: 'default' });

export default [sharedTexts(names), ...Object.values(own)];
