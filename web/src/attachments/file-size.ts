import { currentLocale } from '../i18n/days';

export function writeSize(bytes: number): string {
  const [unit, value] =
    bytes < 1e6 ? ['kilobyte', Math.ceil(bytes / 1e3)] : ['megabyte', bytes / 1e6];
  return value.toLocaleString(currentLocale(), { style: 'unit', unit, maximumFractionDigits: 1 });
}
