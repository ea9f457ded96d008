import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { describeDiagnostic, readOptions, sourcePaths } from '../compiler.ts';
import { ENTRIES, ROOT } from '../workspace.ts';

/** A package's name in an import, a re-export, an `import()` or a `declare module`. */
const SPECIFIER = /(\b(?:from|import|module)[\s(]+)(['"])@chromaview\/([\w/]+)\2/g;

function linkEntries(text: string, file: string, outDir: string): string {
  return text.replace(SPECIFIER, (whole, before: string, quote: string, name: string) => {
    const entry = ENTRIES.find((candidate) => candidate.name === name);
    if (!entry) return whole;
    const path = relative(dirname(file), join(outDir, entry.source.replace(/\.ts$/, '.js')));
    return `${before}${quote}./${path.replaceAll(sep, '/')}${quote}`.replace('./../', '../');
  });
}

/**
 * Compiles the three packages as one, in which they reach each other by relative paths. It needs no workspace links,
 * which npm does not make when it installs from git, and leaves type errors to `npm run typecheck`.
 */
export function compileAsOnePackage(outDir: string, overrides: ts.CompilerOptions = {}): void {
  const rootDir = join(ROOT, 'packages');
  const program = ts.createProgram(
    ENTRIES.map(({ source }) => join(rootDir, source)),
    {
      ...readOptions('tsconfig.emit.json'),
      rootDir,
      outDir,
      paths: sourcePaths('@chromaview'),
      noCheck: true,
      ...overrides,
    },
  );
  const { diagnostics } = program.emit(undefined, (file, text) =>
    ts.sys.writeFile(file, file.endsWith('.map') ? text : linkEntries(text, file, outDir)),
  );
  const errors = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (errors.length > 0) throw new Error(`The packages do not compile:\n${errors.map(describeDiagnostic).join('\n')}`);
}
