/** JSON on one line, with spaces as people write them, that is also safe inside an HTML `script` element. */
export function jsonText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonText).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value).replaceAll('<', '\\u003c');
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([key, member]) => `${jsonText(key)}: ${jsonText(member)}`).join(', ')} }`;
}
