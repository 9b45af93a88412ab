import { getStrokePoints } from 'perfect-freehand';

export type Point = [x: number, y: number, pressure: number];
type Corner = [x: number, y: number];

/** In the pad's units. */
const NIB = 5;

/** Gives a stroke as an SVG path to fill. Without a pen's pressure, the line thins with speed. */
export function outlineOf(points: Point[], hasPressure: boolean): string {
  const line = getStrokePoints(points, { size: NIB, streamline: 0.35, last: true });
  const [left, right]: [Corner[], Corner[]] = [[], []];
  let slowness = 0.5;
  // Each vector points back along the line.
  line.forEach(({ point: [x, y], vector: [backX, backY], pressure, distance }, index) => {
    slowness += (Math.max(0, 1 - distance / NIB) - slowness) / 4;
    const radius = NIB * (0.25 + (hasPressure ? pressure : slowness) / 2);
    const around = (eighths: number): Corner => {
      const angle = Math.atan2(backY, backX) + (eighths * Math.PI) / 4;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    };
    const next = line[index + 1]?.vector;
    const isSharpTurn = next && next[0] * backX + next[1] * backY < 0;
    // Both sides go round the nib at either end, and where the line turns back.
    for (let eighths = index === 0 ? 0 : 2; eighths <= (isSharpTurn ? 6 : next ? 2 : 4); eighths++) {
      left.push(around(eighths));
      right.push(around(-eighths));
    }
  });
  const outline = left.concat(right.reverse());
  // A curve through the middle of each side rounds every corner.
  const curves = outline.map(([x, y], index) => {
    const [nextX, nextY] = outline[(index + 1) % outline.length]!;
    return [x, y, (x + nextX) / 2, (y + nextY) / 2].map((number) => number.toFixed(1)).join();
  });
  return outline.length > 0 ? `M${outline[0]!.join()}Q${curves.join()}Z` : '';
}
