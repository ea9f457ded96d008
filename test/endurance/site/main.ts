import { cycles } from './cycles.ts';
import { setRasterizing } from './gpu.ts';
import * as hosts from './hosts.ts';
import * as monkeys from './monkey.ts';

const scenes = { cycles, setRasterizing, ...monkeys, ...hosts };

declare global {
  var endurance: typeof scenes;
}

globalThis.endurance = scenes;
// A link or a download would end the run.
navigation.addEventListener('navigate', (event) => event.preventDefault());
window.open = () => null;
