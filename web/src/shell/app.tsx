import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { BrowserRouter } from 'react-router';
import { BASE_PATH, underBase } from '../api/base-path';
import { queryClient } from '../api/query-client';
import { ToastRegion } from '../components/toast';
import { AppRoutes } from './routes';
import { cssVariables, theme } from './theme';

const nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? '';

// The library that stops the page from scrolling under a dialog looks for the nonce here.
Object.assign(window, { __webpack_nonce__: nonce });

// Somebody who comes straight to the server, past the proxy, may leave the base path out.
if (!location.pathname.startsWith(`${BASE_PATH}/`)) {
  const path = location.pathname === BASE_PATH ? '/' : location.pathname;
  history.replaceState(null, '', underBase(path) + location.search + location.hash);
}

export function App(): ReactNode {
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      forceColorScheme="light"
      getStyleNonce={() => nonce}
    >
      <QueryClientProvider client={queryClient}>
        <BrowserRouter basename={`${BASE_PATH}/`}>
          <AppRoutes />
        </BrowserRouter>
        <ToastRegion />
      </QueryClientProvider>
    </MantineProvider>
  );
}
