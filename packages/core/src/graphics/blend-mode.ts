/**
 * Each mode as the weights in `result = S × (a + b × Da) + D × (c + d × Sa) + e × S × D`, where S is what is drawn,
 * D is what lies beneath, both premultiplied, and Sa and Da are their alphas.
 */
export const BLEND_WEIGHTS = {
  clear: [0, 0, 0, 0, 0],
  src: [1, 0, 0, 0, 0],
  dst: [0, 0, 1, 0, 0],
  src_over: [1, 0, 1, -1, 0],
  dst_over: [1, -1, 1, 0, 0],
  src_in: [0, 1, 0, 0, 0],
  dst_in: [0, 0, 0, 1, 0],
  src_out: [1, -1, 0, 0, 0],
  dst_out: [0, 0, 1, -1, 0],
  src_atop: [0, 1, 1, -1, 0],
  dst_atop: [1, -1, 0, 1, 0],
  xor: [1, -1, 1, -1, 0],
  plus: [1, 0, 1, 0, 0],
  modulate: [0, 0, 0, 0, 1],
  multiply: [1, -1, 1, -1, 1],
  screen: [1, 0, 1, 0, -1],
} as const;

/** The Porter-Duff modes, `'multiply'` and `'screen'` as in CSS, and `'modulate'`, which multiplies alpha too. */
export type BlendMode = keyof typeof BLEND_WEIGHTS;

export const BLEND_MODES = Object.keys(BLEND_WEIGHTS) as readonly BlendMode[];
