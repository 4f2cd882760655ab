import { defineConfig } from 'vite';

export default defineConfig({
  // With relative addresses, the built page works in any folder of a server.
  base: './',
  logLevel: 'error',
  resolve: { tsconfigPaths: true },
  // Only a worker that is a module can be split, so that repair and XML Schema are loaded on first use.
  worker: { format: 'es' },
});
