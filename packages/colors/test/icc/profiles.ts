// Builds profiles byte by byte from the layout in ICC.1:2022, apart from the writer under test.
import * as littleCms from 'lcms-wasm';

const words = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer).swap32();
const shorts = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const fixed = (values: number[]) => words(...values.map((value) => Math.round(value * 65536)));
const typed = (type: string, ...parts: Buffer[]) => Buffer.concat([Buffer.from(type), words(0), ...parts]);

export const xyz = (...values: number[]): Buffer => typed('XYZ ', fixed(values));
export const curv = (...samples: number[]): Buffer => typed('curv', words(samples.length), shorts(...samples));
export const para = (kind: number, ...values: number[]): Buffer => typed('para', shorts(kind, 0), fixed(values));
export const desc = (text: string): Buffer => typed('desc', words(text.length + 1), Buffer.from(`${text}\0`));

export function profile(
  tags: Record<string, Buffer>,
  { version = 4, kind = 'mntr', space = 'RGB ', pcs = 'XYZ ' } = {},
): Buffer {
  const entries = Object.entries(tags);
  const head = Buffer.alloc(132 + entries.length * 12);
  head[8] = version;
  head.write(kind + space + pcs, 12);
  head.write('acsp', 36);
  head.writeUInt32BE(entries.length, 128);
  let size = head.length;
  const bodies = entries.map(([name, data], i) => {
    head.write(name, 132 + i * 12);
    words(size, data.length).copy(head, 136 + i * 12);
    const padded = Buffer.concat([data], Math.ceil(data.length / 4) * 4);
    size += padded.length;
    return padded;
  });
  head.writeUInt32BE(size, 0);
  return Buffer.concat([head, ...bodies]);
}

export function matrixTags(red: Buffer, green = red, blue = red): Record<string, Buffer> {
  const colorants = { rXYZ: xyz(0.5, 0.25, 0.01), gXYZ: xyz(0.3, 0.68, 0.06), bXYZ: xyz(0.1642, 0.07, 0.7549) };
  return { ...colorants, rTRC: red, gTRC: green, bTRC: blue };
}

const lcms = await littleCms.instantiate();

/** LittleCMS's name for a profile, and its relative colorimetric XYZ for each color of one or three channels. */
export function askLittleCms(bytes: Uint8Array, colors: number[][]): { name: string; xyz: number[] } {
  const opened = lcms.cmsOpenProfileFromMem(bytes, bytes.length);
  const pcs = lcms.cmsCreateXYZProfile();
  const [from, to] = [opened, pcs].map((side) => lcms.cmsFormatterForColorspaceOfProfile(side, 4, true));
  const transform = lcms.cmsCreateTransform(
    opened,
    from,
    pcs,
    to,
    littleCms.INTENT_RELATIVE_COLORIMETRIC,
    littleCms.cmsFLAGS_NOOPTIMIZE,
  );
  if (!transform) throw new Error('LittleCMS refused the profile.');
  const result = {
    name: lcms.cmsGetProfileInfoASCII(opened, littleCms.cmsInfoDescription, 'en', 'US'),
    xyz: [...lcms.cmsDoTransform(transform, Float32Array.from(colors.flat()), colors.length)],
  };
  lcms.cmsDeleteTransform(transform);
  for (const side of [opened, pcs]) lcms.cmsCloseProfile(side);
  return result;
}
