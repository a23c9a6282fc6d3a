import { IconWorld } from '@tabler/icons-react';
import i18next from 'i18next';
import { type ReactNode, useContext } from 'react';
import { useTranslation } from 'react-i18next';
import type { Language } from '../../../src/domain/procedure/language';
import { api, call } from '../api/client';
import { queryClient } from '../api/query-client';
import { MeContext } from '../api/session';
import { useAction } from '../api/use-action';
import { toast } from '../components/toast';
import { LANGUAGE_NAMES, showLanguage } from '../i18n/language';
import { problemText } from '../i18n/problems';
import classes from './frames.module.css';

/** The server words some of its answers, so they are read again in the new language. */
export async function adoptLanguage(language: Language): Promise<void> {
  if (language === i18next.language) return;
  await showLanguage(language);
  await queryClient.cancelQueries();
  await queryClient.invalidateQueries();
}

export function LanguageSelect(): ReactNode {
  const { t, i18n } = useTranslation();
  const me = useContext(MeContext);
  const choose = useAction(async (language: Language) => {
    if (me) await call(api.PATCH('/api/v1/me', { body: { language } }));
    await showLanguage(language);
  });
  return (
    <div className={classes.language}>
      <IconWorld size={16} aria-hidden />
      <select
        aria-label={t('shell.language')}
        value={i18n.language}
        onChange={({ currentTarget }) =>
          choose.mutate(currentTarget.value as Language, {
            onError: (error) => toast(problemText(error), 'danger'),
          })
        }
      >
        {Object.entries(LANGUAGE_NAMES).map(([language, name]) => (
          <option key={language} value={language} lang={language}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
