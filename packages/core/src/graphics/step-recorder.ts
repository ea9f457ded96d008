import { describeValue, requireIndex, requireOneOf } from '../support/checks.ts';
import { requireColor } from './color-input.ts';
import type { DisplayOp } from './display-list.ts';
import { valueCountOf, type GeometryStep, type StepShader } from './geometry-step.ts';
import type { Brush } from './paint.ts';

/** With the renderer's own, these fill the 16 attributes and 15 varyings that every WebGL 2 device has. */
const MOST_VALUES = 16;
const MOST_ATTRIBUTES = 8;
const MOST_COLORS = 3;
const ATTRIBUTE_NAME = /^(?!gl_|cv_|webgl_)[a-z]\w*$/i;

const valueCounts = new WeakMap<StepShader, number>();

/** Checks a step the first time it is seen, and returns the number of values in each of its quads. */
function requireStep<Data>(step: GeometryStep<Data>): number {
  const known = valueCounts.get(step);
  if (known !== undefined) return known;
  if (typeof step?.fragment !== 'string' || typeof step.write !== 'function') {
    throw new TypeError(`step must be a GeometryStep, with a fragment and a write method, got ${describeValue(step)}.`);
  }
  const attributes = Object.entries(step.attributes ?? {});
  for (const [name, type] of attributes) {
    if (!ATTRIBUTE_NAME.test(name)) {
      throw new RangeError(`Step "${step.name}" has the attribute "${name}"; use a GLSL name without gl_ or cv_.`);
    }
    requireOneOf(`The type of attribute "${name}"`, type, ['float', 'vec2', 'vec3', 'vec4']);
  }
  requireIndex(`The colorCount of step "${step.name}"`, step.colorCount ?? 0, MOST_COLORS + 1);
  const count = valueCountOf(step);
  if (count > MOST_VALUES || attributes.length > MOST_ATTRIBUTES) {
    const limit = `the limit is ${MOST_VALUES} in ${MOST_ATTRIBUTES}`;
    throw new RangeError(`Step "${step.name}" has ${count} numbers in ${attributes.length} attributes; ${limit}.`);
  }
  valueCounts.set(step, count);
  return count;
}

/** Runs a step's writer and adds its quads to a display list. */
export function recordStep<Data>(ops: DisplayOp[], step: GeometryStep<Data>, data: Data, brush: Brush): void {
  const valueCount = requireStep(step);
  const colorCount = step.colorCount ?? 0;
  step.write(data, {
    quad(left, top, right, bottom, values = [], colors = []) {
      if (values.length !== valueCount || colors.length !== colorCount) {
        const got = `got ${values.length} and ${colors.length}`;
        throw new RangeError(
          `A quad of step "${step.name}" needs ${valueCount} values and ${colorCount} colors, ${got}.`,
        );
      }
      const resolved = colors.map((color, index) => requireColor(`colors[${index}]`, color));
      ops.push({ kind: 'step', step, left, top, right, bottom, values: [...values], colors: resolved, brush });
    },
  });
}
