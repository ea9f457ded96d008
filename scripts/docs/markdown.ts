import GithubSlugger from 'github-slugger';
import { marked, type MarkedToken, type Token } from 'marked';

/** What the checks need from a Markdown file. Lines count from 1. */
export interface Page {
  /** The TypeScript blocks, each with the line of its opening fence. */
  samples: { code: string; line: number }[];
  /** The targets of links and images. */
  links: string[];
  /** The fragments that GitHub makes of the headings. */
  anchors: Set<string>;
}

function plainText(tokens: Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => ('tokens' in token && token.tokens ? plainText(token.tokens) : 'text' in token ? token.text : ''))
    .join('');
}

/** Parses Markdown as GitHub does. */
export function parsePage(text: string): Page {
  const page: Page = { samples: [], links: [], anchors: new Set() };
  const slugger = new GithubSlugger();
  const lines = text.split('\n');
  let line = 0;
  void marked.walkTokens(marked.lexer(text), (any) => {
    const token = any as MarkedToken;
    if (token.type === 'heading') {
      page.anchors.add(slugger.slug(plainText(token.tokens)));
    } else if (token.type === 'link' || token.type === 'image') {
      page.links.push(token.href);
    } else if (token.type === 'html') {
      page.links.push(...Array.from(token.text.matchAll(/\b(?:href|src)="([^"]+)"/g), (match) => match[1]));
    } else if (token.type === 'code' && /^(ts|typescript)(\s|$)/.test(token.lang ?? '')) {
      const fence = token.raw.trimStart().split('\n', 1)[0];
      line = lines.findIndex((candidate, index) => index >= line && candidate.endsWith(fence)) + 1;
      page.samples.push({ code: token.text, line });
    }
  });
  return page;
}
