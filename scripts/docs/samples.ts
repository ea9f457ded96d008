import { join, resolve } from 'node:path';
import ts from 'typescript';
import { readOptions, sourcePaths } from '../compiler.ts';
import { ENTRIES, ROOT } from '../workspace.ts';

/** A block of code, and the file and line of its opening fence. */
export interface Sample {
  file: string;
  line: number;
  code: string;
}

/** Type-checks each sample as a module of its own, which may import from `@chromaview/…` or `chromaview/…`. */
export function findTypeErrors(samples: readonly Sample[]): string[] {
  const options: ts.CompilerOptions = {
    ...readOptions('tsconfig.json'),
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    noUnusedLocals: false,
    noUnusedParameters: false,
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: { ...sourcePaths('@chromaview', ENTRIES), ...sourcePaths('chromaview', ENTRIES) },
  };
  // The files exist only in memory. From the root, their imports find the checkout's dependencies.
  const byPath = new Map(samples.map((sample, index) => [join(ROOT, `sample-${index}.ts`), sample]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => byPath.get(resolve(path))?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...byPath.keys()], options, host);

  return [...byPath].flatMap(([path, { file, line }]) => {
    const source = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
      const at = line + 1 + source.getLineAndCharacterOfPosition(error.start ?? 0).line;
      return `${file}:${at}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  });
}
