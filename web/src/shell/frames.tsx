import { Burger } from '@mantine/core';
import { type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Outlet, useLocation } from 'react-router';
import { FaultBoundary } from '../components/fault-boundary';
import { LoadingState } from '../components/states';
import classes from './frames.module.css';
import { LanguageSelect } from './language-select';
import logo from './logo.svg';
import { Navigation } from './navigation';
import { SandboxBanner } from './sandbox-banner';

function Header({ children }: { children?: ReactNode }): ReactNode {
  const { t } = useTranslation();
  return (
    <header>
      <a href="#main" className={classes.skip}>
        {t('shell.skip')}
      </a>
      <div className={classes.bar}>
        {children}
        <Link to="/" className={classes.brand}>
          <img src={logo} alt="" width={30} height={30} />
          Bidasoa
        </Link>
        <span className={classes.tagline}>{t('shell.tagline')}</span>
        <LanguageSelect />
      </div>
      <SandboxBanner />
    </header>
  );
}

/** A new page starts at its top, for the keyboard and screen readers too. */
function Main({ className }: { className?: string }): ReactNode {
  const { pathname } = useLocation();
  const main = useRef<HTMLElement>(null);
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [pathname]);
  return (
    <main id="main" ref={main} tabIndex={-1} className={className}>
      <FaultBoundary key={pathname}>
        <Suspense fallback={<LoadingState />}>
          <Outlet />
        </Suspense>
      </FaultBoundary>
    </main>
  );
}

export function PublicFrame(): ReactNode {
  return (
    <>
      <Header />
      <Main className={classes.publicPage} />
    </>
  );
}

export function WorkFrame(): ReactNode {
  const { t } = useTranslation();
  const { key } = useLocation();
  const [openedAt, setOpenedAt] = useState<string>();
  const opened = openedAt === key;
  return (
    <div className={classes.frame}>
      <Header>
        <Burger
          size="sm"
          color="white"
          className={classes.burger}
          opened={opened}
          aria-label={t('shell.menu')}
          aria-expanded={opened}
          onClick={() => setOpenedAt(opened ? undefined : key)}
        />
      </Header>
      <div className={classes.side} data-opened={opened || undefined}>
        <Navigation />
      </div>
      <Main className={classes.page} />
    </div>
  );
}
