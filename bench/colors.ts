import { convert, DisplayP3, sRGB } from '@texel/color';
import { P3, sRGB as colorJsSrgb } from 'colorjs.io/fn';
import { converter } from 'culori';
import { ColorInfo, ColorSpace, convertPixels, writeIccProfile } from '@chromaview/colors';
import * as littleCms from 'lcms-wasm';
import { cpuTime, takeTurns, type BenchOptions, type BenchRow, type Turns } from './measure.ts';

const COLOR_COUNT = 100_000;
const [WIDTH, HEIGHT] = [2000, 1000];

/** The same numbers from 0 to 1 on every run. */
function randomNumbers(count: number): Float64Array {
  let state = 1;
  return new Float64Array(count).map(() => (state = (state * 48271) % 2147483647) / 2147483647);
}

function checkAgreement(what: string, a: ArrayLike<number>, b: ArrayLike<number>, tolerance: number): void {
  if (a.length !== b.length) throw new Error(`${what}: ${a.length} numbers against ${b.length}.`);
  for (let i = 0; i < a.length; i++) {
    if (!(Math.abs(a[i] - b[i]) <= tolerance)) throw new Error(`${what}: ${a[i]} against ${b[i]} at index ${i}.`);
  }
}

/** Each library is called in the fastest way that it offers, reusing its arguments and results where it can. */
async function singleColors(turns: Turns): Promise<BenchRow> {
  const input = randomNumbers(COLOR_COUNT * 3);
  const { transform } = ColorSpace.connect(ColorSpace.get('SRGB'), ColorSpace.get('DISPLAY_P3'));
  const toP3 = converter('p3');
  const from: [number, number, number] = [0.5, 0.5, 0.5];
  const to = [0.5, 0.5, 0.5];
  const keep = (results: Float64Array, at: number, r: number, g: number, b: number): void => {
    results[at] = r;
    results[at + 1] = g;
    results[at + 2] = b;
  };
  const jobs: Record<string, (results: Float64Array) => void> = {
    Chromaview(results) {
      for (let i = 0; i < input.length; i += 3) {
        transform(input[i], input[i + 1], input[i + 2], to);
        keep(results, i, to[0], to[1], to[2]);
      }
    },
    '@texel/color'(results) {
      for (let i = 0; i < input.length; i += 3) {
        for (let k = 0; k < 3; k++) from[k] = input[i + k];
        convert(from, sRGB, DisplayP3, to);
        keep(results, i, to[0], to[1], to[2]);
      }
    },
    culori(results) {
      for (let i = 0; i < input.length; i += 3) {
        const { r, g, b } = toP3({ mode: 'rgb', r: input[i], g: input[i + 1], b: input[i + 2] });
        keep(results, i, r, g, b);
      }
    },
    'Color.js'(results) {
      for (let i = 0; i < input.length; i += 3) {
        for (let k = 0; k < 3; k++) from[k] = input[i + k];
        const p3 = colorJsSrgb.to(P3, from);
        keep(results, i, p3[0] ?? NaN, p3[1] ?? NaN, p3[2] ?? NaN);
      }
    },
  };

  const names = Object.keys(jobs);
  const results = names.map(() => new Float64Array(input.length));
  const contenders = names.map((name, i) => [name, (): number => cpuTime(() => jobs[name](results[i]))] as const);
  const times = await takeTurns(Object.fromEntries(contenders), turns);
  const peers = names.slice(1);
  peers.forEach((name, i) => checkAgreement(`Chromaview and ${name}`, results[0], results[i + 1], 1e-12));
  const peer = peers.reduce((a, b) => (times[b] < times[a] ? b : a));
  const [ours, theirs] = [times.Chromaview, times[peer]].map((ms) => (ms * 1e6) / COLOR_COUNT);
  return { job: 'sRGB to P3, one color a call', peer, unit: 'ns', ours, theirs, target: { atLeast: 1.25 } };
}

/** Noise, so that no pixel repeats its neighbor. */
async function pixels(turns: Turns): Promise<BenchRow> {
  const [srgb, adobe] = [ColorSpace.get('SRGB'), ColorSpace.get('ADOBE_RGB')];
  const input = new Uint8Array(randomNumbers(WIDTH * HEIGHT * 4).map((value) => value * 256));
  const output = new Uint8Array(input.length);
  const info = new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, srgb);
  const destination = { info: info.with({ colorSpace: adobe }), data: output };

  const lcms = await littleCms.instantiate();
  const [from, to] = [srgb, adobe].map((space) => {
    const bytes = writeIccProfile(space);
    return lcms.cmsOpenProfileFromMem(bytes, bytes.length);
  });
  const { TYPE_RGBA_8: format, INTENT_RELATIVE_COLORIMETRIC: intent, cmsFLAGS_COPY_ALPHA: copyAlpha } = littleCms;
  const transform = lcms.cmsCreateTransform(from, format, to, format, intent, copyAlpha);

  let peerOutput: ArrayLike<number> = [];
  const times = await takeTurns(
    {
      ours: () => cpuTime(() => convertPixels({ info, data: input }, destination, WIDTH, HEIGHT)),
      theirs: () => cpuTime(() => (peerOutput = lcms.cmsDoTransform(transform, input, WIDTH * HEIGHT))),
    },
    turns,
  );

  const exact = Float64Array.from(input, (byte) => byte / 255);
  ColorSpace.connect(srgb, adobe).transform(exact, 4);
  const rounded = exact.map((value) => Math.round(value * 255));
  checkAgreement('Chromaview and the exact result', output, rounded, 1);
  // LittleCMS keeps 14 bits of linear light, which is a few steps off in the darkest colors.
  checkAgreement('LittleCMS and the exact result', peerOutput, rounded, 3);
  const job = '2 megapixels of RGBA 8888, sRGB to Adobe RGB';
  return { job, peer: 'lcms-wasm', unit: 'ms', ...times, target: { atLeast: 8 } };
}

export async function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  const turns = quick ? { warmUp: 0, turns: 1 } : { warmUp: 3, turns: 21 };
  return [await singleColors(turns), await pixels(turns)];
}
