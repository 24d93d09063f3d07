// The end of a walk: a postcard of it to show or send, and the list of its riddles.
import { button, el } from './dom.js';
import { offset, pointOf } from './geometry.js';
import { distance, duration, language, t } from './language.js';

const [WIDTH, HEIGHT, MARGIN] = [1080, 1080, 80];
const ROUTE_BOX = { top: 390, height: 470 };
const [NIGHT, AMBER, MIST] = ['#0b3b3c', '#f5a524', '#b5d3d0'];

function drawRoute(pen, done, paths) {
  const points = [...paths.flat(), ...done.map(pointOf)];
  const offsets = points.map(point => offset(points[0], point));
  const [[left, right], [bottom, top]] = [0, 1].map(axis => [Math.min, Math.max].map(end => end(...offsets.map(xy => xy[axis]))));
  const scale = Math.min((WIDTH - 3 * MARGIN) / (right - left + 1), ROUTE_BOX.height / (top - bottom + 1));
  const pixel = point => {
    const [x, y] = offset(points[0], point);
    return [WIDTH / 2 + (x - (left + right) / 2) * scale, ROUTE_BOX.top + ROUTE_BOX.height / 2 - (y - (top + bottom) / 2) * scale];
  };
  Object.assign(pen, { strokeStyle: MIST, lineWidth: 9, lineJoin: 'round', lineCap: 'round', textAlign: 'center' });
  pen.beginPath();
  for (const point of paths.flat()) pen.lineTo(...pixel(point));
  pen.stroke();
  pen.font = '700 30px system-ui, sans-serif';
  done.forEach((stop, i) => {
    const [x, y] = pixel(pointOf(stop));
    pen.fillStyle = stop.solved ? AMBER : MIST;
    pen.beginPath();
    pen.arc(x, y, 27, 0, 2 * Math.PI);
    pen.fill();
    pen.fillStyle = NIGHT;
    pen.fillText(i + 1, x, y + 11);
  });
}

function postcard({ city, state: { done, walked = [], began, finished } }, score, rank) {
  const facts = [
    began && distance(walked.reduce((sum, leg) => sum + leg.meters, 0)),
    began && duration((finished - began) / 60_000),
    new Date(finished).toLocaleDateString(language, { dateStyle: 'medium' }),
  ].filter(Boolean).join(' · ');
  const canvas = el('canvas.postcard', { width: WIDTH, height: HEIGHT, role: 'img', ariaLabel: [city.name, rank, score, facts].join('. ') });
  const pen = canvas.getContext('2d');
  pen.fillStyle = NIGHT;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  drawRoute(pen, done, walked.map(leg => leg.path));
  for (const [text, y, font, fillStyle] of [
    [`Riddlewalk · ${city.name}`, 110, '600 44px system-ui, sans-serif', MIST],
    [rank, 225, '700 96px Charter, Georgia, serif', AMBER],
    [score, 305, '600 52px system-ui, sans-serif', '#fff'],
    [facts, 1000, '600 48px system-ui, sans-serif', '#fff'],
  ]) {
    Object.assign(pen, { font, fillStyle }).fillText(text, WIDTH / 2, y, WIDTH - 2 * MARGIN);
  }
  return canvas;
}

async function send(canvas, text) {
  const file = new File([await new Promise(resolve => canvas.toBlob(resolve))], 'riddlewalk.png', { type: 'image/png' });
  // Sharing fails when the walker cancels it, which needs no word.
  if (navigator.canShare?.({ files: [file] })) await navigator.share({ files: [file], text }).catch(() => {});
  else el('a', { href: canvas.toDataURL(), download: file.name }).click();
}

export function results(game) {
  const { done } = game.state;
  const solved = done.filter(stop => stop.solved).length;
  const rank = !solved ? 'stroller' : solved === done.length ? 'master' : solved >= done.length / 2 ? 'sleuth' : 'explorer';
  const score = t('result.score', solved, done.length);
  const canvas = postcard(game, score, t(`result.${rank}`));
  return [
    canvas,
    button('.solid', t('result.share'), () => send(canvas, `${score} · ${game.city.name} · ${location.origin}`)),
    el('div.card.results', {},
      el('h2', {}, t('play.score', solved, done.length)),
      el('ul', {}, done.map((stop, i) => el('li.split', {},
        `${i + 1}. ${stop.name}`, el(stop.solved ? 'b' : 'span.note', {}, t(stop.solved ? 'play.solved' : 'play.revealed')))))),
  ];
}
