import { ColorSpace } from '../space/color-space.ts';
import { CONVERSION, type Connector } from '../space/connector.ts';
import { mapByteRuns } from './byte-runs.ts';
import { ColorInfo } from './color-info.ts';
import { mapFloatRuns, type AlphaSteps } from './float-runs.ts';
import { openPixels, protectSource, type Pixels } from './pixel-buffer.ts';

function alphaSteps(from: ColorInfo, to: ColorInfo, changesSpace: boolean): AlphaSteps {
  const isPremultiplied = from.alphaType === ColorInfo.AT_PREMUL;
  const endsPremultiplied = to.isOpaque ? isPremultiplied : to.alphaType === ColorInfo.AT_PREMUL && !from.isOpaque;
  const isNeeded = changesSpace || isPremultiplied !== endsPremultiplied;
  return { unpremultiply: isNeeded && isPremultiplied, premultiply: isNeeded && endsPremultiplied };
}

/**
 * Converts a rectangle of pixels between any two color types, alpha types and color spaces.
 *
 * A change of space clamps to the ranges of both spaces, as `Connector.transform` does; the extended spaces keep values
 * outside 0..1. An opaque destination takes the source's values as they are, premultiplied or not. The two sides may
 * share memory. Bytes between rows are left alone, and after an error nothing has been written.
 */
export function convertPixels(source: Pixels, destination: Pixels, width: number, height: number): void {
  const given = openPixels('source', source, width, height);
  const to = openPixels('destination', destination, width, height);
  const from = protectSource(given, to);
  const [fromSpace, toSpace] = [from.info.colorSpace, to.info.colorSpace];
  const connector: Connector | null = fromSpace.equals(toSpace) ? null : ColorSpace.connect(fromSpace, toSpace);
  const steps = alphaSteps(from.info, to.info, connector !== null);
  if (mapByteRuns(from, to, steps, connector)) return;
  mapFloatRuns(from, to, steps, connector && ((run, end) => connector[CONVERSION].convertAll(run, end, 4, true)));
}
