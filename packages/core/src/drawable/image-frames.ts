import { Image } from '../graphics/image.ts';
import { describeValue } from '../support/checks.ts';

/** One picture of an animation. */
export interface ImageFrame {
  /** The picture of this frame. */
  readonly image: Image;
  /** In milliseconds. */
  readonly duration: number;
}

export interface DecodedAnimation {
  readonly frames: readonly ImageFrame[];
  readonly repeatCount: number;
}

/** Every frame is kept decoded, and this many pixels take 256 MB. */
const MAX_PIXELS = 2 ** 26;
/** Browsers show a frame that asks for 10 ms or less for 100 ms, and files rely on it. */
const SHORTEST_FRAME_MS = 10;
const DEFAULT_FRAME_MS = 100;

/** Text that the first bytes of a file hold. Servers and file pickers often give no type, or a wrong one. */
const SIGNATURES = { GIF8: 'image/gif', PNG: 'image/png', WEBP: 'image/webp', ftypavi: 'image/avif' };

/** Decodes a GIF, or an animated PNG, WebP or AVIF. Any other image, or any without `ImageDecoder`, gives one frame. */
export async function loadAnimation(source: string | URL | Blob, init?: RequestInit): Promise<DecodedAnimation> {
  if (typeof source !== 'string' && !(source instanceof URL) && !(source instanceof Blob)) {
    throw new TypeError(`source must be a URL or a Blob, got ${describeValue(source)}.`);
  }
  try {
    const blob = source instanceof Blob ? source : await fetchBlob(source, init);
    const start = await blob.slice(0, 12).text();
    const type = Object.entries(SIGNATURES).find(([text]) => start.includes(text))?.[1];
    if (type && typeof ImageDecoder !== 'undefined' && (await ImageDecoder.isTypeSupported(type))) {
      return await decodeFrames(new ImageDecoder({ type, data: await blob.arrayBuffer() }), init?.signal);
    }
    return { frames: [{ image: await Image.load(blob).whenReady(), duration: DEFAULT_FRAME_MS }], repeatCount: 0 };
  } catch (cause) {
    const name = source instanceof File ? source.name : source instanceof Blob ? 'blob' : String(source);
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`The animation ${describeValue(name)} could not be loaded: ${reason}`, { cause });
  }
}

async function fetchBlob(url: string | URL, init?: RequestInit): Promise<Blob> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  return response.blob();
}

async function decodeFrames(decoder: ImageDecoder, signal: AbortSignal | null | undefined): Promise<DecodedAnimation> {
  try {
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack!;
    const frames: ImageFrame[] = [];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      signal?.throwIfAborted();
      frames.push(await readFrame((await decoder.decode({ frameIndex })).image, frameCount));
    }
    return { frames, repeatCount: repetitionCount };
  } finally {
    decoder.close();
  }
}

async function readFrame(frame: VideoFrame, frameCount: number): Promise<ImageFrame> {
  let bitmap: ImageBitmap | undefined;
  try {
    const { displayWidth: width, displayHeight: height } = frame;
    if (width * height * frameCount > MAX_PIXELS) {
      throw new RangeError(`${frameCount} frames of ${width} × ${height} are over ${MAX_PIXELS} pixels; use a video`);
    }
    bitmap = await createImageBitmap(frame, { premultiplyAlpha: 'none' });
    const duration = (frame.duration ?? 0) / 1000;
    return { image: Image.fromBitmap(bitmap), duration: duration > SHORTEST_FRAME_MS ? duration : DEFAULT_FRAME_MS };
  } finally {
    bitmap?.close();
    frame.close();
  }
}
