import { names } from '../../../src/platform/wording/es/names';
import { sharedTexts } from './shared-texts';

const own = import.meta.glob<object>('../*/locales/es.json', { eager: true, import: 'default' });

export default [sharedTexts(names), ...Object.values(own)];
