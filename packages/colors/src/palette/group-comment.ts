// CSS, Android XML and GIMP palettes have no groups, so a comment carries them: `@group "Name"` starts one and
// `@group null` ends it.

/** The comment's text. It is safe inside any of those formats' comments, and inside an HTML `style` element. */
export function formatGroupComment(group: string | null): string {
  const escaped = JSON.stringify(group).replace(
    /[*<>\u007f-\u009f\u2028\u2029\ufffe\uffff]|-(?=-)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `@group ${escaped}`;
}

/** The group that a comment starts, or undefined for an ordinary comment. */
export function parseGroupComment(comment: string): string | null | undefined {
  const argument = /^@group\s+(null|".*")$/s.exec(comment.trim())?.[1];
  if (argument === undefined) return undefined;
  try {
    return JSON.parse(argument) as string | null;
  } catch {
    return undefined;
  }
}

/** The comment that marks a CSS block as repeating earlier colors in sRGB. */
export const FALLBACK_COMMENT = '@fallback sRGB';
