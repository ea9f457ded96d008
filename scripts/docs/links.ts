import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parsePage } from './markdown.ts';

/** Checks the relative links of the page at `file`, a path from `root`. A fragment has to match a heading. */
export function findBrokenLinks(root: string, file: string, links: readonly string[]): string[] {
  return links.flatMap((link) => {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(link)) return [];
    const [path, fragment] = link.split('#').map(decodeURIComponent);
    const target = path ? join(root, path.startsWith('/') ? '' : dirname(file), path) : join(root, file);
    if (relative(root, target).startsWith('..')) return [`${file}: the link to ${link} leaves the repository.`];
    if (!existsSync(target)) return [`${file}: the link to ${link} leads to no file.`];
    if (!fragment || !target.endsWith('.md') || parsePage(readFileSync(target, 'utf8')).anchors.has(fragment))
      return [];
    return [`${file}: the link to ${link} leads to no heading.`];
  });
}
