// A riddle's choices as a table: a row for each, a column for each language, and one tick for the right one.
// It only edits the hidden lists of choices and answers, which are what is sent, kept over a reload and merged.
'use strict';
class ChoiceTable {
  static #MOST = 30;
  /** Stands for an empty cell, since an empty first line would not survive in a textarea. */
  static #EMPTY = ' ';

  constructor(riddle) {
    const list = name => riddle.querySelector(`[data-field="${name}"]`);
    this.node = riddle.querySelector('.choices');
    this.columns = [...riddle.querySelectorAll('[data-language]')].map(({ dataset: { language, name } }) =>
      ({ language, name, choices: list(`choices/${language}`), answers: list(`answers/${language}`) }));
    const columns = this.columns.map(column => this.#read(column));
    this.rows = Array.from({ length: Math.max(3, ...columns.map(cells => cells.length)) },
      (unused, at) => columns.map(cells => cells[at] ?? { text: '', right: false }));
    if (this.columns.some(column => column.strays)) this.#write();
    this.#draw();
  }

  #read(column) {
    const lines = list => list.value.split('\n').filter(line => line !== '').map(line => line.trim());
    const same = (one, other) => one.toLowerCase() === other.toLowerCase();
    const [choices, answers] = [lines(column.choices), lines(column.answers).filter(Boolean)];
    // An answer from when the riddle was of another kind becomes a right choice.
    const strays = answers.filter(answer => !choices.some(choice => same(choice, answer)));
    column.strays = strays.length > 0;
    return [...choices, ...strays].map(text => ({ text, used: text !== '', right: answers.some(answer => same(answer, text)) }));
  }

  #write() {
    const rows = this.rows.filter(row => row.some(cell => cell.text));
    this.columns.forEach((column, at) => {
      const cells = rows.map(row => row[at]);
      column.choices.value = cells.map(cell => cell.text || ChoiceTable.#EMPTY).join('\n').trimEnd();
      column.answers.value = cells.filter(cell => cell.right && cell.text).map(cell => cell.text).join('\n');
    });
  }

  #changed() {
    this.#write();
    this.#showTicks();
  }

  /** For a change that no input announces. */
  #rearranged(focusRow) {
    this.#write();
    this.#draw();
    this.node.querySelectorAll('tbody tr')[focusRow]?.querySelector('[type=text]').focus();
    this.node.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /** True or false, or undefined where the row's languages differ. */
  #tick(row) {
    const filled = row.filter(cell => cell.text);
    const cells = filled.length ? filled : row;
    return cells.every(cell => cell.right === cells[0].right) ? cells[0].right : undefined;
  }

  /** Moves each language's choices so that right stands beside right. Every language keeps its right ones. */
  #lineUp() {
    const lead = this.columns.findIndex((column, at) => this.rows.some(row => row[at].text && row[at].right));
    const leading = this.rows.map(row => row[lead]).filter(cell => cell.text);
    const columns = this.columns.map((column, at) => {
      const left = this.rows.map(row => row[at]).filter(cell => cell.text);
      const lined = leading.map(({ text, right }) => {
        const fitting = left.filter(cell => cell.right === right);
        const beside = fitting.find(cell => cell.text === text) ?? fitting.find(cell => !leading.some(other => other.text === cell.text));
        return beside ? left.splice(left.indexOf(beside), 1)[0] : { text: '', right };
      });
      return [...lined, ...left];
    });
    this.rows = Array.from({ length: Math.max(...columns.map(cells => cells.length)) },
      (unused, at) => columns.map(cells => cells[at] ?? { text: '', right: false }));
    this.#rearranged(0);
  }

  #showTicks() {
    this.node.querySelectorAll('tbody tr').forEach((line, at) => {
      const tick = this.#tick(this.rows[at]);
      Object.assign(line.querySelector('[type=checkbox]'), { checked: tick === true, indeterminate: tick === undefined });
      line.querySelectorAll('[type=text]').forEach((input, column) => {
        const { text, right } = this.rows[at][column];
        input.parentElement.classList.toggle('right', right && text !== '');
      });
    });
    this.node.querySelector('.waiting').hidden = this.rows.every(row => this.#tick(row) !== undefined);
  }

  #draw() {
    const { element } = Curating;
    const button = (text, onclick) => element('button', { type: 'button', className: 'link', onclick }, text);
    const add = button('Add a choice', () => this.#rearranged(this.rows.push(this.columns.map(() => ({ text: '', right: false }))) - 1));
    add.hidden = this.rows.length >= ChoiceTable.#MOST;
    this.node.replaceChildren(
      element('p', { className: 'outcome waiting' },
        'The right choice, marked ✓, is not in the same row in every language. If only the order differs, ',
        button('line the choices up', () => this.#lineUp()), '. If one language is wrong, tick the right row and clear the other.'),
      element('div', { className: 'scrolls' }, element('table', {},
        element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, 'Right'),
          ...this.columns.map(({ name }) => element('th', { scope: 'col' }, `Choices in ${name}`)), element('td'))),
        element('tbody', {}, ...this.rows.map((row, at) => this.#line(row, at))))),
      add);
    this.#showTicks();
  }

  #line(row, at) {
    const { element } = Curating;
    const tick = element('input', { type: 'checkbox', ariaLabel: `Choice ${at + 1} is right` });
    tick.dataset.standsFor = this.columns.map(({ language }) => `answers/${language}`).join(' ');
    tick.addEventListener('input', () => {
      row.forEach(cell => { cell.right = tick.checked; });
      this.#changed();
    });
    const inputs = this.columns.map(({ language, name }, column) => {
      const cell = row[column];
      const input = element('input', { type: 'text', value: cell.text, lang: language, autocomplete: 'off', ariaLabel: `Choice ${at + 1} in ${name}` });
      input.dataset.standsFor = `choices/${language}`;
      input.addEventListener('input', () => {
        // A cell that is filled for the first time joins its row; one that is typed anew keeps its own mark.
        if (!cell.text && !cell.used) cell.right = this.#tick(row) ?? false;
        Object.assign(cell, { text: input.value.trim(), used: true });
        this.#changed();
      });
      return input;
    });
    const remove = element('button', { type: 'button', className: 'link remove', ariaLabel: `Remove choice ${at + 1}`, title: 'Remove this choice' }, '×');
    remove.addEventListener('click', () => {
      this.rows.splice(at, 1);
      this.#rearranged(Math.min(at, this.rows.length - 1));
    });
    return element('tr', {}, ...[tick, ...inputs, remove].map(control => element('td', {}, control)));
  }
}
