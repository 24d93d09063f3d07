// One card of the translation page: a place's own texts, or one riddle's, with what has been typed into it.
'use strict';
class TranslationCard {
  static #LABELS = {
    NAME: 'Name', DESCRIPTION: 'Description', QUESTION: 'Question', CHOICES: 'Choice', ANSWERS: 'Accepted answers', NUMBER: 'Answer',
    HINTS: 'Hint', EXPLANATION: 'Explanation', PICTURE_ALT: 'What the picture shows',
  };
  static #STATES = { MISSING: 'Missing', OUTDATED: 'Outdated', OPTIONAL: 'Optional' };
  static #ids = 0;

  /** By part: the source and target that were seen, and what was typed. The browser keeps them until they are saved. */
  edits;
  refusals = [];
  /** Empty, or one of "sending", "waiting" (for the connection) and "saved". */
  stage = '';
  node = Curating.element('section', { className: 'card' });
  #status = Curating.element('span');
  #inputs = new Map();

  /** `view` has the two languages, their names, the states to work on, and how to link to a place. */
  constructor(stored, view, key) {
    Object.assign(this, { stored, view, key, edits: JSON.parse(localStorage.getItem(key)) ?? {} });
    this.#draw();
  }

  get unsaved() {
    return Object.keys(this.edits).length > 0;
  }

  get wanted() {
    return this.unsaved || this.stored.rows.some(row => this.view.states.includes(row.state));
  }

  /** Whether Enter stops at this input. */
  needsWork(input) {
    const { row, at } = this.#inputs.get(input);
    const writtenAlready = row.state === 'MISSING' && row.target[at] && !row.formerSource.length;
    return Boolean(this.#refusal(row)) || (this.view.states.includes(row.state) && (!writtenAlready || this.view.states.includes('DONE')));
  }

  typedIn(input) {
    const { row } = this.#inputs.get(input);
    const values = [...this.#inputs].filter(([, each]) => each.row === row).map(([each]) => each.value);
    const edit = this.edits[row.part] ?? { part: row.part, source: row.source, target: row.target };
    this.edits[row.part] = { ...edit, typed: ['ANSWERS', 'NUMBER'].includes(row.part) ? values[0].split('\n') : values };
    if (this.#entries(row, row.target).join('\n').trimEnd() === values.join('\n').trimEnd()) delete this.edits[row.part];
    if (this.stage === 'saved') this.stage = '';
    this.#keep();
  }

  copySource(input) {
    const { row, at } = this.#inputs.get(input);
    input.value = this.#entries(row, row.source)[at] ?? '';
    this.typedIn(input);
  }

  /** Says that the input's row, as it reads now, fits the source as it reads now. That also settles a clash. */
  confirm(input) {
    const { row } = this.#inputs.get(input);
    if (row.state !== 'OUTDATED' && !this.edits[row.part]) return;
    this.edits[row.part] = { part: row.part, source: row.source, target: row.target, typed: this.edits[row.part]?.typed ?? row.target };
    this.#keep();
  }

  drop(parts) {
    parts.forEach(part => delete this.edits[part]);
    this.refusals = this.refusals.filter(({ part }) => this.unsaved && !parts.includes(part));
    this.#keep();
    this.#draw();
  }

  /** Takes the server's answer to the edits that were `sent`. More may have been typed since. */
  answered(sent, { card, refusals }) {
    // What has lost its source stays on the page, so that its typing can be copied.
    const orphans = this.stored.rows.filter(({ part }) => this.edits[part] && !card?.rows.some(row => row.part === part));
    this.stored = { ...(card ?? this.stored), rows: [...(card?.rows ?? []), ...orphans] };
    this.refusals = refusals;
    this.stage = refusals.length ? '' : 'saved';
    for (const edit of refusals.length ? [] : sent) {
      if (this.edits[edit.part] === edit) delete this.edits[edit.part];
      else if (this.edits[edit.part]) this.edits[edit.part].target = this.stored.rows.find(row => row.part === edit.part).target;
    }
    this.#keep();
    this.#draw();
  }

  showStage() {
    const [text, look] = this.stage === 'sending' ? ['Saving…', 'draft']
      : this.unsaved ? (this.refusals.length ? ['Not saved', 'refused'] : ['Not saved yet', 'draft'])
      : this.stage === 'saved' ? ['Saved', 'published'] : [''];
    Object.assign(this.#status, { textContent: text, className: text && `status ${look}` });
    this.node.classList.toggle('changed', this.unsaved);
  }

  #keep() {
    if (this.unsaved) localStorage.setItem(this.key, JSON.stringify(this.edits));
    else localStorage.removeItem(this.key);
    this.showStage();
  }

  #refusal(row) {
    return this.refusals.find(({ part }) => part === row.part);
  }

  /** One for each input: choices and hints are translated one by one, but answers may differ in number. */
  #entries(row, texts) {
    return ['CHOICES', 'HINTS'].includes(row.part) ? texts : [texts.join('\n')];
  }

  #draw() {
    const { element } = Curating;
    const { poiId, place, riddleNumber, rows } = this.stored;
    const focused = this.node.contains(document.activeElement) && document.activeElement;
    const caret = focused && [focused.selectionStart ?? 0, focused.selectionEnd ?? 0];
    const spot = this.#inputs.get(focused) ?? { row: { part: focused && focused.closest('.row')?.dataset.part }, at: 0 };
    // Kept typing whose source is gone has no row to be dropped from.
    Object.keys(this.edits).filter(part => !rows.some(row => row.part === part)).forEach(part => delete this.edits[part]);
    this.#inputs.clear();
    this.drawing = true;
    this.node.replaceChildren(
      element('header', {},
        element('h2', {}, element('a', { href: this.view.linkTo(poiId) }, place), riddleNumber ? element('span', {}, ` · Riddle ${riddleNumber}`) : ''),
        this.#status, this.#button('Save', 'save'), this.#button('Discard', 'discard')),
      ...rows.map(row => this.#row(row)));
    if (focused) {
      const inputs = [...this.#inputs];
      const [input] = inputs.find(([, { row, at }]) => row.part === spot.row.part && at === spot.at) ?? inputs[0] ?? [];
      input?.focus({ preventScroll: true });
      input?.setSelectionRange(...caret);
    }
    this.drawing = false;
    this.showStage();
  }

  #row(row) {
    const { element } = Curating;
    const [source, former, target, typed] = [row.source, row.formerSource, row.target, this.edits[row.part]?.typed ?? row.target]
      .map(texts => this.#entries(row, texts));
    const notes = element('div', { className: 'notes', id: `notes-${TranslationCard.#ids++}` }, ...this.#notes(row, target));
    const outdated = row.formerSource.length > 0;
    const lines = Array.from({ length: Math.max(source.length, target.length, typed.length, outdated ? former.length : 0) }, (unused, at) => {
      const id = `text-${TranslationCard.#ids++}`;
      const right = row.right.includes(at);
      const label = TranslationCard.#LABELS[row.part] + (['CHOICES', 'HINTS'].includes(row.part) ? ` ${at + 1}` : '');
      const input = element('textarea', {
        id, rows: 1, lang: this.view.to, dir: 'auto', value: typed[at] ?? '', placeholder: ['NAME', 'NUMBER'].includes(row.part) ? source[0] : '',
      });
      input.setAttribute('aria-label', `${label} in ${this.view.toName}`);
      input.setAttribute('aria-describedby', `${id}-source ${notes.id}`);
      this.#inputs.set(input, { row, at });
      return element('div', { className: `line${right ? ' right' : ''}` },
        element('label', { htmlFor: id }, label, right ? element('b', {}, ' ✓ right') : '', ' ', at === 0 ? this.#badge(row) : ''),
        element('div', { id: `${id}-source`, className: 'source', lang: this.view.from, dir: 'auto' },
          ...(outdated ? this.#compared(former[at] ?? '', source[at] ?? '') : [source[at] ?? '']), this.#picture(row)),
        input);
    });
    const node = element('div', { className: 'row' }, ...lines, notes);
    node.dataset.part = row.part;
    if (this.#refusal(row)) {
      const inputs = [...node.querySelectorAll('textarea')];
      (inputs.find(input => !input.value.trim()) ?? inputs[0]).setAttribute('aria-invalid', 'true');
    }
    return node;
  }

  #badge(row) {
    const text = TranslationCard.#STATES[row.state];
    return text ? Curating.element('small', { className: `state ${row.state.toLowerCase()}` }, text) : '';
  }

  #picture(row) {
    const url = this.stored.pictureUrl;
    return row.part === 'PICTURE_ALT' ? Curating.element('img', { loading: 'lazy', src: url.startsWith('/') ? this.view.root + url : url, alt: '' }) : '';
  }

  #notes(row, target) {
    const { element } = Curating;
    const refusal = this.#refusal(row);
    if (refusal?.clash) {
      return [element('p', { className: 'outcome refused' }, refusal.message, ' Saved now: ', element('q', { lang: this.view.to }, target.join(' / '))),
        this.#button('Save mine (Ctrl+Enter)', 'confirm'), this.#button('Drop mine', 'drop')];
    }
    return [
      refusal && element('p', { className: 'outcome refused' }, refusal.message),
      row.reordered && element('p', { className: 'aside' }, `The ${this.view.toName} choices are stored in another order; here right stands beside right. Check that they match.`),
      row.state === 'OUTDATED' && this.#button('Still right', 'confirm'),
    ].filter(Boolean);
  }

  /** The source with the words that are new marked, and the old one below it. */
  #compared(former, now) {
    const { element } = Curating;
    if (former === now) return [now];
    const [before, after] = [former, now].map(text => text.split(/(?<=\s)/));
    const most = Math.min(before.length, after.length);
    let head = 0;
    let tail = 0;
    while (head < most && before[head] === after[head]) head++;
    while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const marked = (words, tag) => [words.slice(0, head).join(''), element(tag, {}, words.slice(head, words.length - tail).join('')),
      words.slice(words.length - tail).join('')];
    return [...marked(after, 'ins'), former && element('div', { className: 'former' }, element('b', { lang: 'en' }, 'Was: '), ...marked(before, 'del'))];
  }

  #button(text, action) {
    return Curating.element('button', { type: 'button', className: `link ${action}`, value: action }, text);
  }
}
