import ts from 'typescript';
import { expect, test } from 'vitest';
import { writeReport } from '../api/report.ts';
import { findLeaked, findUndocumented, findUnexported } from '../api/rules.ts';
import { exportsOf, helpersOf } from '../api/surface.ts';

function inspect(text) {
  const options = { noLib: true, types: [] };
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name) => ts.createSourceFile(name, `${text}\nexport {};`, ts.ScriptTarget.Latest),
  };
  const program = ts.createProgram(['/entry.d.ts'], options, host);
  const checker = program.getTypeChecker();
  const exports = exportsOf(program, '/entry.d.ts');
  const exported = new Set(exports.flatMap(({ symbol }) => symbol.declarations));
  const helpers = helpersOf(checker, exports, (node) => !exported.has(node));
  const findings = [...findUndocumented(checker, exports), ...findUnexported(helpers), ...findLeaked(exports)];
  return { messages: findings.map(({ message }) => message), report: writeReport('entry', exports, helpers) };
}

test('asks for a comment only where no other declaration gives one', () => {
  const { messages } = inspect(`
    /** A. */ export declare class A {
      constructor();
      /** Size. */ get size(): number;
      set size(value: number);
      static size(): number;
      protected hook(): void;
      private secret;
    }
    export declare class B extends A { get size(): number; }
    /** Props. */ export interface BProps { size?: number; other?: number; }`);
  expect(messages).toEqual(['A.size', 'A.hook', 'B', 'BProps.other'].map((name) => `${name} has no doc comment.`));
});

test('finds types that no entry exports, also behind an inlined one, and leaked internals', () => {
  const { messages } = inspect(`
    interface Hidden {}
    /** @inline */ type Pair = [Hidden, Hidden];
    declare class Base {}
    /** A. */ export declare class A<T> extends Base {
      /** Runs. */ run(pair: Pair, own: T): A<T>;
      /** State. */ _state: number;
    }`);
  expect(messages).toEqual([
    'Base is used by A, but no entry exports it.',
    'Hidden is used by A, but no entry exports it.',
    'A._state needs an @internal tag.',
  ]);
});

test('the report follows signatures, even of helpers, and ignores comments, order and private members', () => {
  const report = (names, rest) => inspect(`declare const NAMES: ${names}; ${rest}`).report;
  const name = 'export type Name = (typeof NAMES)[number];';
  const before = report("['a']", `${name} export declare class A { run(): void; }`);
  expect(report("['a']", `/** A. */ export declare class A { private x; run(): void; } ${name}`)).toBe(before);
  expect(report("['a']", `${name} export declare class A { run(fast: boolean): void; }`)).not.toBe(before);
  expect(report("['a', 'b']", `${name} export declare class A { run(): void; }`)).not.toBe(before);
});
