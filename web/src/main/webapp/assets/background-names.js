// The names on our own map. They are laid out for a whole zoom level at once, so that tiles agree at their edges.
import { onTile, TILE } from './background-shapes.js';

const font = (size, style = '500') => `${style} ${size}px system-ui, sans-serif`;
const INK = '#414b49';
/** Whichever comes first gets the room. */
const STYLES = [
  { kind: 'station', spots: atPoint, from: 16, font: font(11, '700'), colour: '#35598f', mark: '■ ' },
  { kind: 'main-road', spots: alongLine, from: 14, font: font(12), colour: INK },
  { kind: 'pedestrian-street', spots: alongLine, from: 15, font: font(11.5), colour: INK },
  { kind: 'street', spots: alongLine, from: 15, font: font(11.5), colour: INK },
  { kind: 'river', spots: alongLine, from: 13, font: font(12, 'italic 500'), colour: '#2f6579' },
  { kind: 'water', spots: inArea, from: 13, font: font(12, 'italic 500'), colour: '#2f6579' },
  { kind: 'square', spots: inArea, from: 15, font: font(11.5), colour: INK },
  { kind: 'park', spots: inArea, from: 14, font: font(11.5, 'italic 500'), colour: '#3d6433' },
  { kind: 'path', spots: alongLine, from: 16, font: font(11), colour: INK },
  { kind: 'building', spots: inArea, from: 17, font: font(10.5, '400'), colour: '#6a6253' },
];
// All in pixels.
const [HALF_HEIGHT, CELL, STEP, MOST_BEND, REPEAT] = [7, 6, 12, 3.5, 230];

/** The mark that the text begins with lies on the point. */
function atPoint({ left, top }, scale, width) {
  return [{ x: left * scale + width / 2 - 5, y: top * scale, angle: 0 }];
}

function inArea({ left, top, right, bottom, lines }, scale, width) {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const roomy = (right - left) * scale > width * 0.7 && (bottom - top) * scale > 2 * HALF_HEIGHT;
  return roomy && surround(lines, x, y) ? [{ x: x * scale, y: y * scale, angle: 0 }] : [];
}

function surround(rings, x, y) {
  let inside = false;
  for (const xy of rings) {
    for (let i = 2; i < xy.length; i += 2) {
      const [x0, y0, x1, y1] = xy.subarray(i - 2, i + 2);
      if (y0 > y !== y1 > y && x < x0 + (y - y0) / (y1 - y0) * (x1 - x0)) inside = !inside;
    }
  }
  return inside;
}

/** The stretches that are straight enough, from the middle outwards. Bent text would break joined scripts. */
function alongLine({ lines: [xy] }, scale, width) {
  const points = [];
  for (let i = 2, ahead = 0; i < xy.length; i += 2) {
    const [x0, y0, x1, y1] = xy.slice(i - 2, i + 2).map(value => value * scale);
    const length = Math.hypot(x1 - x0, y1 - y0);
    for (; ahead < length; ahead += STEP) points.push([x0 + (x1 - x0) * ahead / length, y0 + (y1 - y0) * ahead / length]);
    ahead -= length;
  }
  // A name may overhang a short street a little.
  const steps = Math.max(1, Math.round(width * 0.8 / STEP));
  const spots = [];
  for (let first = 0; first + steps < points.length; first++) {
    const [[x0, y0], [x1, y1]] = [points[first], points[first + steps]];
    const chord = Math.hypot(x1 - x0, y1 - y0);
    const straight = chord > steps * STEP * 0.9 && points.slice(first, first + steps)
      .every(([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) < MOST_BEND * chord);
    const off = Math.abs(2 * first + steps - points.length);
    if (straight) spots.push({ x: (x0 + x1) / 2, y: (y0 + y1) / 2, angle: Math.atan((y1 - y0) / (x1 - x0)), off });
  }
  return spots.sort((a, b) => a.off - b.off);
}

/** The cells of a grid that a name covers, each as one number. */
function cellsUnder({ x, y, angle }, width) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const cells = [];
  for (let along = -width / 2 - CELL / 2; along < width / 2 + CELL; along += CELL * 0.7) {
    for (let across = -HALF_HEIGHT; across <= HALF_HEIGHT; across += HALF_HEIGHT / 2) {
      cells.push(Math.floor((x + along * cos - across * sin) / CELL) * 2 ** 26 + Math.floor((y + along * sin + across * cos) / CELL));
    }
  }
  return cells;
}

const extent = shape => shape.right - shape.left + shape.bottom - shape.top;

function layOut(pen, kinds, zoom) {
  const [scale, taken, byName] = [2 ** zoom, new Set(), new Map()];
  for (const style of STYLES.filter(({ from }) => zoom >= from)) {
    pen.font = style.font;
    for (const shape of (kinds[style.kind] ?? []).filter(each => each.name).sort((a, b) => extent(b) - extent(a))) {
      const text = (style.mark ?? '') + shape.name;
      const { width } = pen.measureText(text);
      const namesakes = byName.get(text) ?? byName.set(text, []).get(text);
      for (const spot of style.spots(shape, scale, width)) {
        const { x, y } = spot;
        if (namesakes.some(other => Math.hypot(other.x - x, other.y - y) < REPEAT + width / 2)) continue;
        const cells = cellsUnder(spot, width);
        if (cells.some(cell => taken.has(cell))) continue;
        cells.forEach(cell => taken.add(cell));
        namesakes.push({ ...spot, text, style, left: x - width / 2, right: x + width / 2, top: y - width / 2, bottom: y + width / 2 });
      }
    }
  }
  return [...byName.values()].flat();
}

const layouts = new WeakMap();

export function paintNames(pen, kinds, tile) {
  const byZoom = layouts.get(kinds) ?? layouts.set(kinds, []).get(kinds);
  byZoom[tile.z] ??= layOut(pen, kinds, tile.z);
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 3, strokeStyle: '#ffffffe6' });
  for (const { x, y, angle, text, style } of onTile(byZoom[tile.z], tile, 1, 2 * HALF_HEIGHT)) {
    pen.save();
    pen.translate(x - tile.x * TILE, y - tile.y * TILE);
    pen.rotate(angle);
    Object.assign(pen, { font: style.font, fillStyle: style.colour });
    pen.strokeText(text, 0, 0);
    pen.fillText(text, 0, 0);
    pen.restore();
  }
}
