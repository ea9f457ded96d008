// npm run docs:styles

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.ts';
import { createStylePage, STYLE_PAGE } from './style-table.ts';

writeFileSync(join(ROOT, STYLE_PAGE), await createStylePage());
console.log(`Wrote ${STYLE_PAGE}.`);
