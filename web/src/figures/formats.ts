import { currentLocale } from '../i18n/days';

export const NO_FIGURE = '–';

export function writeMonth(month: string, style: 'long' | 'short'): string {
  return new Date(`${month}-01`).toLocaleDateString(currentLocale(), {
    month: style,
    year: 'numeric',
    timeZone: 'UTC',
  });
}

export function writeShare(share: number | null): string {
  return share?.toLocaleString(currentLocale(), { style: 'percent' }) ?? NO_FIGURE;
}
