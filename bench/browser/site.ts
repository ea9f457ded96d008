import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { withServer, type Server } from './serve.ts';

export type Library = 'chromaview' | 'pixi';

/** A folder's two pages, each built for production by itself. */
export interface Site extends Server {
  /** Every chunk of each page's bundle. */
  readonly scripts: Readonly<Record<Library, readonly Rolldown.OutputChunk[]>>;
  urlOf(library: Library): string;
}

/** Serves `bench/pages` or `bench/apps` while `use` runs. */
export function withSite<Result>(folder: 'pages' | 'apps', use: (site: Site) => Promise<Result>): Promise<Result> {
  const root = fileURLToPath(new URL(`../${folder}`, import.meta.url));
  return withServer(async (server) => {
    const bundle = async (library: Library): Promise<Rolldown.OutputChunk[]> => {
      const rolldownOptions = { input: join(root, `${library}.html`) };
      const options = { outDir: server.folder, emptyOutDir: false, rolldownOptions };
      const built = await build({ root, configFile: false, logLevel: 'error', build: options });
      return (built as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
    };
    const scripts = { chromaview: await bundle('chromaview'), pixi: await bundle('pixi') };
    return use({ ...server, scripts, urlOf: (library) => `${server.url}${library}.html` });
  });
}
