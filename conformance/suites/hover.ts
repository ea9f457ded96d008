export { runPointerCase as runCase } from '../box-tree.ts';
