/** The pad's own units, whatever its size on the screen. */
export const WIDTH = 600;
export const HEIGHT = 240;
export const BASELINE = 170;
export const FONT = "'Segoe Script', 'Snell Roundhand', cursive";

const PIXELS_PER_UNIT = 2;
const LARGEST_TYPE = 64;

export interface Stroke {
  /** As an SVG path. */
  path: string;
  pointerType: string;
}

/** The picture has both, so that neither a stray key nor a stray touch loses the other. */
export interface Signature {
  strokes: Stroke[];
  name: string;
}

function newCanvas(): CanvasRenderingContext2D {
  const size = { width: WIDTH * PIXELS_PER_UNIT, height: HEIGHT * PIXELS_PER_UNIT };
  return Object.assign(document.createElement('canvas'), size).getContext('2d', { willReadFrequently: true })!;
}

let ruler: CanvasRenderingContext2D | undefined;

/** The size at which the whole name fits the pad. */
export function typeSizeOf(name: string): number {
  (ruler ??= newCanvas()).font = `italic ${LARGEST_TYPE}px ${FONT}`;
  return LARGEST_TYPE * Math.min(1, (WIDTH * 0.88) / ruler.measureText(name).width);
}

/** Black on white, whatever the page's colours. Gives nothing where a browser's privacy setting scrambles what a canvas holds. */
export function toPng({ strokes, name }: Signature): File | undefined {
  const context = newCanvas();
  context.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  if (context.getImageData(0, 0, 4, 4).data.some((level) => level < 240)) return undefined;
  context.fillStyle = '#000';
  if (name.trim()) {
    context.font = `italic ${typeSizeOf(name)}px ${FONT}`;
    context.textAlign = 'center';
    context.fillText(name, WIDTH / 2, BASELINE - 12);
  }
  for (const { path } of strokes) context.fill(new Path2D(path));
  // Not toBlob(), since Submit may come before that has called back.
  const bytes = Uint8Array.from(atob(context.canvas.toDataURL().split(',')[1]!), (byte) => byte.charCodeAt(0));
  return new File([bytes], 'signature.png', { type: 'image/png' });
}
