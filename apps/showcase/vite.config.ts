import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const folder = import.meta.dirname;
const pages = readdirSync(folder).filter((name) => name.endsWith('.html'));

const POLICY = "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'";

/** Only the built editor gets the policy: the development server injects styles and opens a socket. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (_html, { path }) =>
    path === '/index.html'
      ? [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }]
      : [],
};

export default defineConfig({
  // Relative addresses, so that the build works from any subfolder.
  base: './',
  plugins: [contentSecurityPolicy],
  worker: { format: 'es' },
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    rolldownOptions: { input: pages.map((name) => join(folder, name)) },
  },
});
