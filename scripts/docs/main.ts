// Type-checks the TypeScript blocks of the READMEs, CONTRIBUTING.md and docs/, and follows their relative links.
// Also checks that the generated table of styles is up to date.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conclude, PACKAGES, ROOT } from '../workspace.ts';
import { findBrokenLinks } from './links.ts';
import { parsePage } from './markdown.ts';
import { findTypeErrors } from './samples.ts';
import { createStylePage, STYLE_PAGE } from './style-table.ts';

const PROGRAM = 'examples/readme/main.ts';

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8');

const manual = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.md'),
);
const files = [
  'README.md',
  'CONTRIBUTING.md',
  'conformance/README.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...manual.map((name) => `docs/${name}`),
];
const pages = files.map((file) => ({ file, ...parsePage(read(file)) }));
const samples = pages.flatMap(({ file, samples }) => samples.map((sample) => ({ file, ...sample })));

// The install check runs the example, which says nothing about the README unless the two are the same.
const normalize = (code: string): string => code.replaceAll("'@chromaview/", "'chromaview/").trim();
const showsProgram = pages[0].samples.some(({ code }) => normalize(code) === normalize(read(PROGRAM)));

const hasCurrentStyles = read(STYLE_PAGE) === (await createStylePage());

conclude(
  [
    ...(showsProgram ? [] : [`README.md: no block holds the program in ${PROGRAM}.`]),
    ...(hasCurrentStyles ? [] : [`${STYLE_PAGE} is out of date. Run \`npm run docs:styles\`.`]),
    ...pages.flatMap(({ file, links }) => findBrokenLinks(ROOT, file, links)),
    ...findTypeErrors(samples),
  ],
  `The ${samples.length} samples in ${pages.length} pages compile, and their relative links resolve.`,
);
