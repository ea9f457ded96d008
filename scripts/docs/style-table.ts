// Makes the manual's table of styles from the `Styles` interface, as the packages' declarations merge it.

import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { exportsOf } from '../api/surface.ts';
import { readOptions } from '../compiler.ts';
import { ROOT } from '../workspace.ts';

/** From the root. */
export const STYLE_PAGE = 'docs/styles.md';

const INTRODUCTION = `<!-- Generated from the \`Styles\` interface by \`npm run docs:styles\`. Edit the doc comments there. -->

# Styles

Each heading is a key of a [theme's](themes.md) \`styles\`, and its table lists the entries that a theme can change. An entry
of the type **part** is a function that is given the whole style and makes a drawable, or null to draw nothing.`;

interface Entry {
  readonly name: string;
  /** The same for every style that inherits the entry unchanged. */
  readonly declaration: ts.PropertySignature;
  readonly doc: string;
}

interface Style {
  readonly key: string;
  readonly doc: string;
  readonly type: ts.Type;
  /** Inherited ones first. */
  readonly entries: readonly Entry[];
}

const oneLine = (text: string): string => text.replaceAll(/\s+/g, ' ').trim();

/** A type's bases from the most distant on, and then itself. */
function lineageOf(type: ts.Type): ts.Type[] {
  const declared = (type as Partial<ts.TypeReference>).target ?? type;
  return [...(declared.getBaseTypes() ?? []).flatMap(lineageOf), type];
}

function readStyles(checker: ts.TypeChecker, styles: ts.Symbol): Style[] {
  const docOf = (symbol: ts.Symbol): string =>
    oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
  const keys = checker.getDeclaredTypeOfSymbol(styles).getProperties();
  return keys
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((key) => {
      const type = checker.getTypeOfSymbol(key);
      const names = new Set(lineageOf(type).flatMap((each) => each.getProperties().map(({ name }) => name)));
      const entries = [...names].map((name) => {
        const symbol = type.getProperty(name)!;
        const declaration = symbol.declarations?.find(ts.isPropertySignature);
        if (!declaration) throw new Error(`The entry ${name} of the style ${key.name} must be declared as a property.`);
        return { name, declaration, doc: docOf(symbol) };
      });
      return { key: key.name, doc: docOf(key), type, entries };
    });
}

/** The key whose style this one is or extends, the nearest of them. Of keys that share a type, one is taken to own it. */
function baseOf(style: Style, all: readonly Style[]): Style | undefined {
  const ownerOf = (type: ts.Type): Style | undefined => {
    const users = all.filter((other) => other.type === type);
    return users.find(({ key }) => `${key}Style` === type.getSymbol()?.name) ?? users[0];
  };
  return lineageOf(style.type)
    .map(ownerOf)
    .findLast((owner) => owner !== undefined && owner !== style);
}

function rowOf({ name, declaration, doc }: Entry): string {
  const type = oneLine(declaration.type?.getText() ?? '');
  const cells = [`\`${name}\``, type.startsWith('Part<') ? '**part**' : `\`${type}\``, doc];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

function sectionOf(style: Style, all: readonly Style[]): string {
  const base = baseOf(style, all);
  const own = style.entries.filter((entry) => !base?.entries.some((other) => other.declaration === entry.declaration));
  const link = base && `[${base.key}](#${base.key.toLowerCase()})`;
  const inherited =
    link && (own.length > 0 ? `It has these entries, and also those of ${link}.` : `It has the entries of ${link}.`);
  const table = own.length > 0 && ['| Entry | Type | Meaning |', '| - | - | - |', ...own.map(rowOf)].join('\n');
  return [`## ${style.key}`, style.doc, inherited, table].filter(Boolean).join('\n\n');
}

/** Markdown for the `Styles` that the first of these modules exports, with the keys that any of them adds. */
export function describeStyles(modules: readonly string[]): string {
  const program = ts.createProgram(modules, { ...readOptions('tsconfig.base.json'), types: [] });
  const styles = exportsOf(program, modules[0]).find(({ name }) => name === 'Styles');
  if (!styles) throw new Error(`${modules[0]} does not export Styles.`);
  const all = readStyles(program.getTypeChecker(), styles.symbol);
  return all.map((style) => sectionOf(style, all)).join('\n\n');
}

/** What the page should hold. */
export async function createStylePage(): Promise<string> {
  const sections = describeStyles(['core', 'widgets'].map((name) => join(ROOT, 'packages', name, 'src/index.ts')));
  const filepath = join(ROOT, STYLE_PAGE);
  return format(`${INTRODUCTION}\n\n${sections}\n`, { ...(await resolveConfig(filepath)), filepath });
}
