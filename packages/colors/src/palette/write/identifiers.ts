import { formatAnnotation } from '../annotation.ts';
import type { Swatch } from '../types.ts';
import type { Losses, Source } from './losses.ts';

/** Hands out each name once, numbering the repeats. */
export class UniqueNames {
  /** For each name that is taken, the next number to try. */
  readonly #next = new Map<string, number>();

  claim(wanted: string, separator: string): string {
    let name = wanted;
    let number = this.#next.get(wanted) ?? 2;
    while (this.#next.has(name)) name = wanted + separator + number++;
    this.#next.set(name, 2).set(wanted, number);
    return name;
  }
}

/** How a format spells its identifiers. */
export interface IdentifierRules {
  readonly separator: string;
  /** Whether a swatch's name can be used as it is. */
  isValid(name: string): boolean;
  /** Makes an identifier of lower-case words, of which there is at least one. */
  join(words: string[]): string;
}

const MAX_IDENTIFIER_SOURCE = 200;

function wordsOf(text: string | null): string[] {
  const spaced = (text ?? '').slice(0, MAX_IDENTIFIER_SOURCE).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** An identifier for each swatch. One whose name says too little alone, such as "500" or a repeat, gets its group's too. */
export function identifiersOf(swatches: readonly Swatch[], rules: IdentifierRules, losses: Losses): string[] {
  const firstGroups = new Map<string | null, string | null>();
  const inManyGroups = new Set<string | null>();
  for (const { name, group } of swatches) {
    if (!firstGroups.has(name)) firstGroups.set(name, group);
    else if (firstGroups.get(name) !== group) inManyGroups.add(name);
  }
  const unique = new UniqueNames();
  return swatches.map((swatch, index) => {
    const { name, group } = swatch;
    let wanted = name;
    if (wanted === null || !rules.isValid(wanted)) {
      const own = wordsOf(name);
      const needsGroup = own.length === 0 || /^\d/.test(own[0]) || inManyGroups.has(name);
      wanted = rules.join([...(needsGroup ? wordsOf(group) : []), ...(own.length > 0 ? own : [String(index + 1)])]);
    }
    const identifier = unique.claim(wanted, rules.separator);
    if (identifier !== wanted) losses.add('Repeated identifiers were numbered', swatch);
    return identifier;
  });
}

/** How a format writes one swatch and a comment. */
export interface LineRules {
  readonly indent: string;
  comment(text: string): string;
  entry(swatch: Swatch, identifier: string): string;
}

/** A line for each swatch, with the comments that keep the title, the groups and the names. */
export function annotatedLines({ name, swatches }: Source, identifiers: readonly string[], rules: LineRules): string[] {
  const lines = name === null ? [] : [rules.indent + rules.comment(formatAnnotation('palette', name))];
  let group: string | null = null;
  for (const [index, swatch] of swatches.entries()) {
    if (swatch.group !== group) {
      group = swatch.group;
      if (lines.length > 0) lines.push('');
      lines.push(rules.indent + rules.comment(formatAnnotation('group', group)));
    }
    const note = swatch.name === identifiers[index] ? '' : ` ${rules.comment(formatAnnotation('name', swatch.name))}`;
    lines.push(rules.indent + rules.entry(swatch, identifiers[index]) + note);
  }
  return lines;
}
