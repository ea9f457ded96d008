// CSS, Android XML and GIMP palettes have no groups and cannot hold every name, so comments carry them. `@group "Name"`
// starts a group and `@group null` ends it; `@name` names the color before it; `@palette` gives the title.

export interface Annotation {
  readonly key: 'group' | 'name' | 'palette';
  readonly value: string | null;
}

/** A JSON string that is safe inside any of those formats' comments, and inside an HTML `style` or `script` element. */
export function inertString(value: string | null): string {
  return JSON.stringify(value).replace(
    /[*<>\u007f-\u00a0\u2028\u2029\ufffe\uffff]|-(?=-)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The text of the comment. */
export function formatAnnotation(key: Annotation['key'], value: string | null): string {
  return `@${key} ${inertString(value)}`;
}

/** Null for an ordinary comment. */
export function parseAnnotation(comment: string): Annotation | null {
  const match = /^@(group|name|palette)\s+(null|".*")$/s.exec(comment.trim());
  if (!match) return null;
  try {
    return { key: match[1] as Annotation['key'], value: JSON.parse(match[2]) as string | null };
  } catch {
    return null;
  }
}

/** The comment that marks a CSS block as repeating earlier colors in sRGB. */
export const FALLBACK_COMMENT = '@fallback sRGB';

/** The key under `$extensions` that does for design tokens what the comments do for other formats. */
export const TOKEN_EXTENSION = 'chromaview';
