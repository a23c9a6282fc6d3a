import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { precompress } from './build/precompress.mts';

/** Kept apart from the other shared parts, since the first page draws no station. */
const STATIONS = /web[\\/]src[\\/](screening|station)[\\/]/;

/** Leaflet is large, and only a page that shows a map needs it. */
const MAP = /(web[\\/]src[\\/]map|node_modules[\\/]leaflet)[\\/]|map-layers|of-plan|of-request/;

/** The table of characteristics is large, so it stays out of the shared parts, with what imports it. */
const CHARACTERISTICS = /(stations|i18n)[\\/]characteristics|src[\\/](exports|imports)[\\/]/;

/** Large libraries that the first page does not use, with what imports them. */
const ELSEWHERE = /luxon|procedure[\\/]calendar|uqr|second-factor/;

/** Menus and the dialogs of the acts, which many pages share but the first one opens only on a click. */
const ACTS =
  /floating-ui|[\\/](Menu|Popover|ScrollArea|Floating)[\\/]|menu-button|handling-buttons|register[\\/]bulk|requests[\\/]acts/;

export default defineConfig({
  plugins: [react(), precompress()],
  // The server puts a fresh nonce in place of this word each time it sends the page.
  html: { cspNonce: '__CSP_NONCE__' },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    // A browser test holds the first page to its budget.
    chunkSizeWarningLimit: 700,
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        // Left to itself, the bundler makes a file of every icon and of each part that two pages share,
        // and a browser fetches only six at a time.
        codeSplitting: {
          groups: [
            { name: 'shell', tags: ['$initial'] },
            { name: 'icons', test: /@tabler/ },
            {
              name: 'shared',
              test: (id) =>
                ![STATIONS, MAP, CHARACTERISTICS, ELSEWHERE, ACTS].some((apart) => apart.test(id)),
              minShareCount: 3,
            },
            { name: 'acts', test: ACTS, minShareCount: 3 },
            { name: 'station', test: (id) => STATIONS.test(id) && !MAP.test(id), minShareCount: 2 },
            { name: 'map', test: MAP, minShareCount: 2 },
          ],
        },
      },
    },
  },
});
