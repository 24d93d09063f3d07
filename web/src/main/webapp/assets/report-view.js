// "Something wrong here?": a sheet at the bottom of the screen, where a thumb reaches every button.
import { button, byId, el, fill } from './dom.js';
import { t } from './language.js';

const REASONS = ['closed', 'gone', 'unsafe', 'wrong-answer'];
const sheet = byId('report');

/** These buttons appear under the thumb, so the second half of a double tap must not count. */
const singleTap = (selector, text, action) => button(selector, text, ({ detail }) => detail < 2 && action());

function show(title, note, ...buttons) {
  fill(sheet, el('div', {}, el('h2', { id: 'report-title', tabIndex: -1 }, title), el('p.note', {}, note), buttons));
  if (!sheet.open) sheet.showModal();
  byId('report-title').focus();
}

export function askWhatIsWrong(game, skip) {
  const { stop } = game;
  const answerable = game.arrived && stop.riddle.kind !== 'check-in';

  async function send(reason) {
    sheet.querySelectorAll('button').forEach(each => Object.assign(each, { disabled: true }));
    // A riddle that is unknown by now has been taken off already.
    const result = await game.report(reason).then(sent => (sent ? 'sent' : 'waiting'), ({ status }) => (status === 404 ? 'sent' : 'refused'));
    if (!sheet.open) return;
    const open = game.stop === stop && !game.state.riddle.verdict;
    const closing = (selector, text, action) => singleTap(selector, t(text), () => {
      sheet.close();
      action?.();
    });
    show(t(result === 'refused' ? 'report.sorry' : 'report.thanks'), t(`report.${result}`),
      open && closing('.primary', 'play.skip', skip),
      closing(open ? '' : '.primary', open ? 'report.stay' : 'report.back'));
  }

  show(t('report.ask'), t('report.kept'),
    REASONS.filter(reason => answerable || reason !== 'wrong-answer').map(reason => singleTap('.reason', t(`report.${reason}`), () => send(reason))),
    button('.link', t('report.cancel'), () => sheet.close()));
}

export const closeReport = () => sheet.close();

sheet.addEventListener('click', ({ target, detail }) => target === sheet && detail < 2 && sheet.close());
