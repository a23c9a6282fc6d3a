import { currentLocale } from '../i18n/days';

export const NO_FIGURE = '–';

export function writeMonth(month: string, style: 'long' | 'short'): string {
  const year = style === 'long' ? 'numeric' : '2-digit';
  return new Date(`${month}-01`).toLocaleDateString(currentLocale(), {
    month: style,
    year,
    timeZone: 'UTC',
  });
}

export function writeShare(share: number | null): string {
  return share?.toLocaleString(currentLocale(), { style: 'percent' }) ?? NO_FIGURE;
}
