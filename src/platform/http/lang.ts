import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { type Language, LANGUAGES } from '../../domain/procedure/language';

export function preferredLanguage(acceptLanguage = ''): Language {
  let best: { language: Language; weight: number } = { language: 'en', weight: 0 };
  for (const range of acceptLanguage.toLowerCase().split(',')) {
    const language = LANGUAGES.find((known) => known === range.trim().split(/[-; ]/)[0]);
    const weight = Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
    if (language && weight > best.weight) best = { language, weight };
  }
  return best.language;
}

/** The language that `Accept-Language` prefers, else English. */
export const Lang = createParamDecorator((_data, context) =>
  preferredLanguage(context.switchToHttp().getRequest<FastifyRequest>().headers['accept-language']),
);
