// Compares the public API with the reports in api/, or with --update writes them, and applies the rules of rules.ts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { readOptions } from '../compiler.ts';
import { compileAsOnePackage } from '../package/compile.ts';
import { conclude, ENTRIES, ROOT } from '../workspace.ts';
import { writeReport } from './report.ts';
import { findLeaked, findUndocumented, findUnexported } from './rules.ts';
import { exportsOf, helpersOf } from './surface.ts';

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;

// The API is read from the declaration files that users get. Here their imports find the root's dependencies.
mkdirSync(join(ROOT, '.scratch'), { recursive: true });
const outDir = mkdtempSync(join(ROOT, '.scratch/api-'));

const declarationsOf = (source: string): string => join(outDir, source.replace(/\.ts$/, '.d.ts'));
const isOurs = (file: ts.SourceFile): boolean => !relative(outDir, file.fileName).startsWith('..');
const sourceOf = (file: ts.SourceFile): string =>
  join('packages', relative(outDir, file.fileName)).replace('.d.ts', '.ts');

function compare(path: string, report: string): string[] {
  const file = join(ROOT, path);
  if (existsSync(file) && readFileSync(file, 'utf8') === report) return [];
  if (update) {
    writeFileSync(file, report);
    console.log(`Wrote ${path}`);
    return [];
  }
  const diff = spawnSync('git', ['diff', '--no-index', '--', path, '-'], {
    cwd: ROOT,
    input: report,
    encoding: 'utf8',
  });
  return [
    `${diff.stdout ?? ''}${path}: the API has changed. If that is meant, run \`npm run api:update\` and commit the result.`,
  ];
}

try {
  compileAsOnePackage(outDir, { emitDeclarationOnly: true, declarationMap: false });
  const files = ENTRIES.map(({ source }) => declarationsOf(source));
  const program = ts.createProgram(files, { ...readOptions('tsconfig.base.json'), skipLibCheck: false });
  const checker = program.getTypeChecker();
  const entries = ENTRIES.map(({ name }, index) => ({ name, exports: exportsOf(program, files[index]) }));
  const all = entries.flatMap(({ exports }) => exports);
  const exported = new Set(all.flatMap(({ symbol }) => symbol.declarations ?? []));
  const isHelper = (node: ts.Declaration): boolean => isOurs(node.getSourceFile()) && !exported.has(node);

  const changes = entries.flatMap(({ name, exports }) =>
    compare(
      `api/${name.replace('/', '-')}.api`,
      writeReport(`@chromaview/${name}`, exports, helpersOf(checker, exports, isHelper)),
    ),
  );
  const findings = [
    ...findUndocumented(checker, all),
    ...findUnexported(helpersOf(checker, all, isHelper)),
    ...findLeaked(all),
  ];
  // Stripping a declaration can break another that names it, which users with `skipLibCheck` would see as `any`.
  const broken = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) =>
      program
        .getSemanticDiagnostics(file)
        .map(
          ({ messageText }) =>
            `${sourceOf(file)}: in its published types, ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
        ),
    );
  const breaches = findings.map(({ node, message }) => `${sourceOf(node.getSourceFile())}: ${message}`).sort();
  conclude(
    [...changes, ...broken, ...breaches],
    `api/ holds the ${all.length} exports of ${entries.length} entries, all documented.`,
  );
} finally {
  rmSync(outDir, { recursive: true });
}
