const { drawElements } = WebGL2RenderingContext.prototype;

/**
 * With false, drops the draw calls themselves, on which a software GPU spends most of a test's time. Programs, textures
 * and buffers are still made, filled and bound.
 */
export function setRasterizing(isOn: boolean) {
  WebGL2RenderingContext.prototype.drawElements = isOn ? drawElements : () => {};
}
