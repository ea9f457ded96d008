// Builds the root package, `chromaview`. A package manager runs this when it installs from a git URL.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.ts';
import { compileAsOnePackage } from './compile.ts';

const outDir = join(ROOT, 'dist');
rmSync(outDir, { recursive: true, force: true });
compileAsOnePackage(outDir);
