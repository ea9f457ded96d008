// Builds the API reference, as static pages in build/reference/.
import { join } from 'node:path';
import { Application, Converter, type DeclarationReflection, type Context } from 'typedoc';
import { ENTRIES, ROOT } from '../workspace.ts';

const entryPoints = ENTRIES.map(({ source }) => join(ROOT, 'packages', source));
const app = await Application.bootstrapWithPlugins({
  name: 'Chromaview',
  entryPoints,
  tsconfig: join(ROOT, 'tsconfig.json'),
  readme: 'none',
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  // `npm run typecheck` and `npm run check:api` see to both.
  skipErrorChecking: true,
  validation: { notExported: false },
});

// TypeDoc names a module after its file, and users know it by what they import.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }: Context) => {
  for (const module of project.children as DeclarationReflection[]) {
    const entry = ENTRIES.find(({ source }) => source.replace(/(\/index)?\.ts$/, '') === module.name);
    if (entry) module.name = `@chromaview/${entry.name}`;
  }
});

const project = await app.convert();
if (project) await app.generateDocs(project, join(ROOT, 'build/reference'));
if (!project || app.logger.hasErrors()) process.exitCode = 1;
