// The riddle at a stop: its question, hints, answer and explanation.
import { button, byId, el, fill } from './dom.js';
import { attempt } from './feedback.js';
import { t } from './language.js';
import { figure } from './pictures.js';

function answerForm({ kind, choices }, send) {
  if (kind === 'check-in') return button('.primary', t('play.found'), () => send(t('play.found')));
  if (choices) {
    return el('div.answers', {}, choices.map(choice => button('', choice, async ({ currentTarget }) => {
      if (await send(choice) === false) currentTarget.classList.add('wrong');
    })));
  }
  const input = el('input', {
    id: 'answer', required: true, maxLength: 200, autocomplete: 'off', enterKeyHint: 'go', inputMode: kind === 'number' ? 'decimal' : 'text',
  });
  const onsubmit = event => {
    event.preventDefault();
    send(input.value);
  };
  return el('form.inline', { onsubmit },
    el('label.field', {}, el('span', {}, t('play.answer')), input), el('button.solid', {}, t('play.check')));
}

const verdictBox = ({ correct, answer, explanation }) => el(`div.verdict${correct ? '.correct' : ''}`, { id: 'verdict', tabIndex: -1 },
  el('b', {}, correct ? t('play.correct') : t('play.solution', answer ?? '')), explanation && el('p', {}, explanation));

const comparison = ({ given, answer }, judge) => el('div.verdict', { id: 'verdict', tabIndex: -1 },
  el('p', {}, t('play.unjudged')),
  el('dl.comparison', {}, el('dt', {}, t('play.yours')), el('dd', {}, given), el('dt', {}, t('play.ours')), el('dd', {}, answer)),
  el('div.answers', {}, button('', t('play.hadIt'), () => judge(true)), button('', t('play.missedIt'), () => judge(false))));

/** redraw takes the id of the element to focus. */
export function riddleCard(game, redraw) {
  const { riddle } = game.stop;
  const { hints, verdict } = game.state.riddle;

  async function send(reply) {
    let settled;
    await attempt(async () => {
      byId('wrong').textContent = '';
      const { close } = await game.answer(reply);
      settled = Boolean(game.state.riddle.verdict);
      if (settled) redraw('verdict');
      else fill(byId('wrong'), close ? el('span.almost', {}, t('play.almost')) : t('play.wrong'));
    });
    return settled;
  }

  const askForHint = () => attempt(async () => {
    await game.hint();
    redraw(`hint-${hints.length}`);
  });

  function judge(correct) {
    game.judge(correct);
    redraw('verdict');
  }

  return el('div.card.riddle', {},
    el('h2.question', {}, riddle.question),
    figure(riddle.picture, { alt: t('play.picture') }),
    hints.map((hint, i) => el('p.hint', { id: `hint-${i}`, tabIndex: -1 }, hint)),
    verdict?.given ? comparison(verdict, judge) : verdict ? verdictBox(verdict) : [
      answerForm(riddle, answer => send({ answer })),
      el('p.try-again', { id: 'wrong', role: 'status' }),
      el('div.split', {},
        hints.length < riddle.hintCount && button('.link', t('play.hint', riddle.hintCount - hints.length), askForHint),
        riddle.kind !== 'check-in' && button('.link', t('play.giveUp'), () => send({ giveUp: true }))),
    ]);
}
