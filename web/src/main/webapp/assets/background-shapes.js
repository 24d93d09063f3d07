// The server's map, made ready to draw: in the pixels of zoom 0, and sorted by kind.
import { decode } from './polyline.js';

export const TILE = 256;

function shapeOf(name, rings) {
  const shape = { name, left: TILE, top: TILE, right: 0, bottom: 0 };
  shape.lines = rings.map(points => {
    const xy = new Float64Array(points.length * 2);
    points.forEach(([lat, lon], i) => {
      const x = xy[2 * i] = TILE * (0.5 + lon / 360);
      const y = xy[2 * i + 1] = TILE * (0.5 - Math.atanh(Math.sin(lat * Math.PI / 180)) / (2 * Math.PI));
      shape.left = Math.min(shape.left, x);
      shape.right = Math.max(shape.right, x);
      shape.top = Math.min(shape.top, y);
      shape.bottom = Math.max(shape.bottom, y);
    });
    return xy;
  });
  return shape;
}

// These polylines have one digit more than a tour's.
const points = text => decode(text).map(([lat, lon]) => [lat / 10, lon / 10]);

export function byKind({ shapes, places }) {
  // A place is a line too short to see, which the pen's round cap makes a dot.
  const kinds = { place: places.map(({ lat, lon }) => shapeOf('', [[[lat, lon], [lat, lon + 1e-6]]])) };
  for (const { kind, name, lines } of shapes) (kinds[kind] ??= []).push(shapeOf(name, lines.map(points)));
  return kinds;
}

/** Those of the boxes that come within a margin of the tile, once they are scaled. */
export function onTile(boxes, { x, y }, scale, margin) {
  const [left, top, side] = [(x * TILE - margin) / scale, (y * TILE - margin) / scale, (TILE + 2 * margin) / scale];
  return boxes.filter(box => box.right > left && box.left < left + side && box.bottom > top && box.top < top + side);
}
