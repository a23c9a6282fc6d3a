import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.layer.css';
import './shell/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startTranslation } from './i18n/language';
import { App } from './shell/app';

// A top-level await would never end, since the texts import code from this script.
void startTranslation().then(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
