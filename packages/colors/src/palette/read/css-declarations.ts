import { type CSSToken, TokenType, tokenizer } from '@csstools/css-tokenizer';
import { PaletteError } from '../error.ts';
import { FALLBACK_COMMENT, parseAnnotation } from '../annotation.ts';
import { PathBudget, checkCount, checkDepth } from '../limits.ts';
import type { PaletteBuilder } from './builder.ts';
import { lineCounter } from './lines.ts';
import { looksLikeColor } from './values.ts';

/** Text and `var()` references, without comments and with single spaces. */
export type CssValue = (string | { name: string; fallback: CssValue | null })[];

/** The declarations under one chain of selectors and conditions. Blocks that repeat a chain share its scope. */
export interface Scope {
  readonly parent: Scope | null;
  /** Null for the root of the page. */
  readonly label: string | null;
  /** The last declaration of each name. */
  readonly properties: Map<string, Declaration>;
}

export interface Declaration {
  readonly name: string;
  /** The same as `name`, unless a comment gives another. */
  swatchName: string | null;
  readonly value: CssValue;
  readonly scope: Scope;
  readonly group: string | null;
  readonly line: number;
}

interface Block {
  readonly scope: Scope;
  readonly line: number;
  /** The name in an `@property` rule. */
  readonly registers: string | null;
  group: string | null;
  isFallback: boolean;
}

/** Rules that put no condition on what is inside them. */
const UNCONDITIONAL = /^(?:@(?:theme|layer|property)\b|(?::(?:where|is)\()?(?:(?::root|:host|html|body|\*)[,) ]*)+$)/i;
const OPENERS = new Set([TokenType.Function, TokenType.OpenParen, TokenType.OpenSquare, TokenType.OpenCurly]);
const CLOSERS = new Set([TokenType.CloseParen, TokenType.CloseSquare, TokenType.CloseCurly]);

/** Finds a style sheet's custom properties in one pass over its tokens, which it does not keep. */
export class DeclarationScanner {
  readonly declarations: Declaration[] = [];
  usesTailwindTheme = false;
  readonly #palette: PaletteBuilder;
  readonly #nextToken: () => CSSToken;
  readonly #lineAt: (offset: number) => number;
  readonly #root: Scope = { parent: null, label: null, properties: new Map() };
  readonly #scopes = new Map<string, Scope>();
  readonly #paths = new PathBudget();
  readonly #blocks: Block[] = [{ scope: this.#root, line: 1, registers: null, group: null, isFallback: false }];
  readonly #text: string;
  #token!: CSSToken;
  #sureColors = 0;

  constructor(text: string, palette: PaletteBuilder) {
    this.#text = text;
    this.#palette = palette;
    this.#lineAt = lineCounter(text);
    this.#nextToken = tokenizer({ css: text }).nextToken;
    this.#advance();
    while (this.#type !== TokenType.EOF) this.#statement();
    if (this.#blocks.length > 1) {
      palette.warn('open', 'This block is never closed. The file may have been cut short.', this.#block.line);
    }
  }

  get #type(): TokenType {
    return this.#token[0];
  }

  get #block(): Block {
    return this.#blocks[this.#blocks.length - 1];
  }

  get #line(): number {
    return this.#lineAt(this.#token[2]);
  }

  #advance(): void {
    this.#token = this.#nextToken();
    if (this.#type === TokenType.Comment && (this.#token[1].length < 4 || !this.#token[1].endsWith('*/'))) {
      throw new PaletteError('malformed', 'This comment is never closed. End it with */.', this.#line);
    }
  }

  #skipSpace(): void {
    while (this.#type === TokenType.Whitespace || this.#type === TokenType.Comment) this.#advance();
  }

  #statement(): void {
    const token = this.#token;
    if (token[0] === TokenType.Comment) {
      const comment = token[1].slice(2, -2);
      const annotation = parseAnnotation(comment);
      const last = this.declarations.at(-1);
      if (annotation?.key === 'group') this.#block.group = annotation.value;
      if (annotation?.key === 'palette') this.#palette.name = annotation.value;
      if (annotation?.key === 'name' && last) last.swatchName = annotation.value;
      if (comment.trim() === FALLBACK_COMMENT) this.#block.isFallback = true;
    } else if (token[0] === TokenType.CloseCurly) {
      if (this.#blocks.length > 1) this.#blocks.pop();
    } else if (token[0] === TokenType.Delim && this.#text.startsWith('//', token[2])) {
      // Sass and Less have line comments, and people type them in CSS too.
      const line = this.#line;
      while (this.#type !== TokenType.EOF && this.#line === line) this.#token = this.#nextToken();
      return;
    } else if (token[0] === TokenType.Ident && token[4].value.startsWith('--')) {
      return this.#declaration(token[4].value);
    } else if (token[0] === TokenType.Ident && this.#block.registers && /^initial-value$/i.test(token[1])) {
      return this.#declaration(this.#block.registers);
    } else if (token[0] !== TokenType.Whitespace && token[0] !== TokenType.Semicolon) {
      return this.#rule('', this.#line);
    }
    this.#advance();
  }

  /** Reads a selector or an at-rule and opens its block, or passes over an ordinary declaration. */
  #rule(start: string, line: number): void {
    let prelude = start;
    let depth = 0;
    let hasColor = false;
    for (; this.#type !== TokenType.OpenCurly; this.#advance()) {
      const [type, source] = this.#token;
      if (type === TokenType.EOF || type === TokenType.Semicolon || type === TokenType.CloseCurly) {
        if (hasColor) this.#palette.warn('ordinary', 'A color outside a custom property was not read.', line);
        return;
      }
      if (OPENERS.has(type)) checkDepth(++depth, line);
      else if (CLOSERS.has(type)) depth--;
      hasColor ||= looksLikeColor(source);
      if (type !== TokenType.Comment) prelude += type === TokenType.Whitespace ? ' ' : source;
    }
    this.#openBlock(prelude.trim(), line);
    this.#advance();
  }

  #openBlock(prelude: string, line: number): void {
    checkDepth(this.#blocks.length, line);
    const outer = this.#block;
    let scope = outer.scope;
    if (prelude.length > 0 && !UNCONDITIONAL.test(prelude.slice(0, 200))) {
      const label = this.#paths.join(scope.label, ' ', prelude, line);
      scope = this.#scopes.get(label) ?? { parent: scope, label, properties: new Map() };
      this.#scopes.set(label, scope);
    }
    this.usesTailwindTheme ||= /^@theme\b/i.test(prelude);
    const registers = /^@property +(--\S+)$/i.exec(prelude)?.[1] ?? null;
    const group = scope === outer.scope ? outer.group : scope.label;
    this.#blocks.push({ scope, line, registers, group, isFallback: outer.isFallback });
  }

  #declaration(name: string): void {
    const line = this.#line;
    this.#advance();
    this.#skipSpace();
    if (this.#type !== TokenType.Colon) return this.#rule(`${name} `, line);
    this.#advance();
    const value = this.#value(0, line);
    const { scope, group, isFallback } = this.#block;
    if (isFallback && this.#root.properties.has(name)) return;
    if (typeof value[0] === 'string' && looksLikeColor(value[0])) checkCount(++this.#sureColors, line);
    const declaration = { name, swatchName: name, value, scope, group, line };
    this.declarations.push(declaration);
    scope.properties.set(name, declaration);
  }

  /** Reads up to the end of the declaration or, at an `outerDepth` above 0, up to the `)` of the enclosing `var(`. */
  #value(outerDepth: number, line: number): CssValue {
    const parts: CssValue = [];
    let text = '';
    let depth = outerDepth;
    this.#skipSpace();
    for (let space = '', startsLine = false; ; this.#advance()) {
      const [type, source, offset] = this.#token;
      if (type === TokenType.Whitespace || type === TokenType.Comment) {
        space = ' ';
        startsLine ||= source.includes('\n');
        continue;
      }
      if (type === TokenType.EOF && depth > 0) {
        throw new PaletteError('malformed', 'A bracket in this declaration is never closed.', line);
      }
      if (depth === 0) {
        if (type === TokenType.EOF || type === TokenType.Semicolon || type === TokenType.CloseCurly) break;
        if (startsLine && source.startsWith('--') && this.#text[offset + source.length] === ':') {
          this.#palette.warn('semicolon', 'The semicolon after this declaration is missing.', line);
          break;
        }
      } else if (depth === outerDepth && type === TokenType.CloseParen) break;

      text += space;
      space = '';
      startsLine = false;
      if (type === TokenType.Function && source.toLowerCase() === 'var(') {
        if (text !== '') parts.push(text);
        parts.push(this.#reference(depth + 1, line));
        text = '';
        continue;
      }
      if (OPENERS.has(type)) checkDepth(++depth, line);
      else if (CLOSERS.has(type) && depth > outerDepth) depth--;
      text += source;
    }
    text = text.replace(/ ?! ?important$/i, '');
    // concat gives an array with no spare room, which counts when there are a million.
    return parts.concat(text === '' ? [] : text);
  }

  /** Reads from `var(` up to its `)`. */
  #reference(depth: number, line: number): CssValue[number] {
    checkDepth(depth, line);
    this.#advance();
    this.#skipSpace();
    const token = this.#token;
    if (token[0] === TokenType.Ident) {
      this.#advance();
      this.#skipSpace();
    }
    const hasFallback = this.#type === TokenType.Comma;
    if (hasFallback) this.#advance();
    const rest = this.#value(depth, line);
    return { name: token[0] === TokenType.Ident ? token[4].value : '', fallback: hasFallback ? rest : null };
  }
}
