import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { precompress } from './build/precompress.mts';

/** Leaflet is large, and only a page that shows a map needs it. */
const MAP = /(web[\\/]src[\\/]map|node_modules[\\/]leaflet)[\\/]|map-layers|of-plan|of-request/;

/** The first pages, their texts, and what other features add to the home page. Their imports come with them. */
const FIRST_PAGES = /[\\/](sign-in-page|home-[\w-]+|unread|agreement-alerts|shared-texts)\.tsx?$/;

export default defineConfig({
  // The path under which the pages are served is known only when the server starts.
  base: './',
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
            { name: 'home', test: FIRST_PAGES },
            { name: 'shared', test: (id) => !MAP.test(id), minShareCount: 3 },
            { name: 'map', test: MAP, minShareCount: 2 },
          ],
        },
      },
    },
  },
});
