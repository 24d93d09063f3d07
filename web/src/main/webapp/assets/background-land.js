// Paints one tile of our own map, all but its names.
import { onTile, TILE } from './background-shapes.js';

const [LAND, WATER, KERB, TRAIL] = ['#eeede4', '#b3d6e0', '#d2d0c2', '#b3a58c'];
// One path of many crossing lines takes far longer to draw than several short ones.
const SHAPES_PER_PATH = 200;

/** From the bottom up. A layer has a `fill` or a `stroke` or both, and shows `from` a zoom on. */
function layers(zoom) {
  const street = Math.max(0.6, 3 * 1.7 ** (zoom - 15));
  const path = Math.max(0.7, street / 6);
  const roads = [['pedestrian-street', 0.75, '#fbfaf6'], ['street', 1, '#fff'], ['main-road', 1.35, '#fff6dc']];
  return [
    { kind: 'park', fill: '#cfe3bf' },
    { kind: 'water', fill: WATER },
    { kind: 'river', stroke: WATER, width: street + 1 },
    { kind: 'shore', stroke: '#9cc5d2', width: 1.5 },
    { kind: 'square', fill: '#f8f7f2', from: 14 },
    { kind: 'building', fill: '#dfdacd', stroke: zoom > 15 && '#cdc6b6', width: 0.7, from: 14 },
    { kind: 'wall', stroke: '#b9b3a4', width: 0.8, from: 17 },
    { kind: 'tunnel', stroke: '#bdb7aa', width: path, dash: [1, 2.5], from: 17 },
    { kind: 'pavement', stroke: '#fbfaf6', width: path * 1.3, from: 17 },
    { kind: 'path', stroke: '#cdc8b6', width: path + 1.6, from: 16 },
    { kind: 'path', stroke: '#fff', width: path + 0.4, from: 14 },
    ...roads.map(([kind, share]) => ({ kind, stroke: KERB, width: street * share + (zoom < 14 ? 0.5 : 1.4) })),
    ...roads.map(([kind, share, stroke]) => ({ kind, stroke, width: street * share, from: 14 })),
    { kind: 'stairs', stroke: TRAIL, width: path + 2.5, dash: [1.2, 1.2], from: 16 },
    { kind: 'railway', stroke: '#b7b8b6', width: zoom < 16 ? 0.5 : 0.9, from: 13 },
    { kind: 'place', stroke: '#0f646633', width: 7 },
  ].filter(({ from = 0 }) => zoom >= from);
}

export function paintLand(pen, kinds, tile) {
  const [scale, left, top] = [2 ** tile.z, tile.x * TILE, tile.y * TILE];
  pen.fillStyle = LAND;
  pen.fillRect(0, 0, TILE, TILE);
  pen.lineJoin = 'round';
  for (const { kind, fill, stroke, width = 0, dash } of layers(tile.z)) {
    const shapes = onTile(kinds[kind] ?? [], tile, scale, width);
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width, lineCap: dash ? 'butt' : 'round' });
    pen.setLineDash(dash ?? []);
    // Areas that overlap in one path would cut holes in each other.
    const step = fill ? 1 : SHAPES_PER_PATH;
    for (let first = 0; first < shapes.length; first += step) {
      pen.beginPath();
      for (const xy of shapes.slice(first, first + step).flatMap(shape => shape.lines)) {
        pen.moveTo(xy[0] * scale - left, xy[1] * scale - top);
        for (let i = 2; i < xy.length; i += 2) pen.lineTo(xy[i] * scale - left, xy[i + 1] * scale - top);
      }
      if (fill) pen.fill('evenodd');
      if (stroke) pen.stroke();
    }
  }
}
