// The package ships no types. This is the part of it that the benchmark uses.
declare module 'lcms-wasm' {
  export const TYPE_RGBA_8: number;
  export const INTENT_RELATIVE_COLORIMETRIC: number;
  export const cmsFLAGS_COPY_ALPHA: number;
  export function instantiate(): Promise<{
    cmsOpenProfileFromMem(bytes: Uint8Array, length: number): number;
    cmsCreateTransform(from: number, input: number, to: number, output: number, intent: number, flags: number): number;
    cmsDoTransform(transform: number, pixels: Uint8Array, count: number): Uint8Array;
  }>;
}
