// Packs @chromaview/colors, core and widgets into build/packages/.
import { join } from 'node:path';
import { ROOT } from '../workspace.ts';
import { packTarballs } from './tarballs.ts';

console.log((await packTarballs(join(ROOT, 'build/packages'))).join('\n'));
