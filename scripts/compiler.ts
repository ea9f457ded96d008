import { join, relative } from 'node:path';
import ts from 'typescript';
import { ENTRIES, ROOT } from './workspace.ts';

/** The options of one of the root's tsconfig files. */
export function readOptions(file: string): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, file), (path) => ts.sys.readFile(path)) as { config: unknown };
  return ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, ROOT).options;
}

/** The `paths` that lead from `<prefix>/core` and the other entries to their sources. */
export function sourcePaths(prefix: string, entries = ENTRIES): Record<string, string[]> {
  return Object.fromEntries(entries.map(({ name, source }) => [`${prefix}/${name}`, [join(ROOT, 'packages', source)]]));
}

/** Formats a diagnostic as `file:line: message`. */
export function describeDiagnostic({ file, start = 0, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  if (!file) return message;
  return `${relative(ROOT, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: ${message}`;
}
