// One riddle in the form of On site. It checks what the server would, since the server's answer may come only at home.
const SiteRiddle = (() => {
  'use strict';
  const OFFERED_CHOICES = 4;
  const MAX_CHOICES = 30;
  const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });
  const lines = text => text.split('\n').map(line => line.trim()).filter(Boolean);

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const isBare = ({ content }) => content.kind === 'check-in' && !content.question && content.hints.length === 0 && !content.explanation;
  const awaitsReview = ({ content, source }) => !content.published && source !== '';
  const nameLanguage = (within, code) => within.querySelectorAll('[data-language]').forEach(span => (span.textContent = ` in ${LANGUAGES.of(code)}`));

  /** Its id is given when it is first saved. */
  const checkIn = (language, category) => ({
    id: '',
    source: '',
    translated: false,
    content: { language, category, kind: 'check-in', difficulty: 'easy', published: true, question: '', choices: [], answers: [], hints: [], explanation: '' },
  });

  function answerFault({ kind, answers }) {
    if (kind !== 'text' && kind !== 'number') return '';
    if (answers.length === 0) return 'Give the answer.';
    if (kind === 'text') return '';
    if (!answers.every(answer => /^[+-]?\d{1,15}([.,]\d{1,15})?$/.test(answer))) return 'Write digits only, such as 1683 or 136.4.';
    return answers.some(answer => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(answer)) ? 'Write 1683 for thousands, or 1.6830 for decimals.' : '';
  }

  function choiceFault({ kind, choices, answers }) {
    if (kind !== 'choice') return '';
    if (new Set(choices).size < 2) return 'Give at least two different choices.';
    return answers.length === 0 ? 'Tick the right choice.' : '';
  }

  /** Typing goes straight into the riddle. The one as it was found, if any, tells whether it is a draft or the editor's own. */
  function card(riddle, found, categories, takeBack) {
    const made = document.getElementById('riddle-card').content.firstElementChild.cloneNode(true);
    const part = name => made.querySelector(`[data-part=${name}]`);
    const rows = made.querySelector('.site-choices div');
    const { content } = riddle;
    const drafted = found !== undefined && awaitsReview(found);
    const own = found === undefined || isBare(found);

    function addChoice(choice = '') {
      const number = rows.children.length + 1;
      const checked = content.answers.some(answer => answer.toLowerCase() === choice.toLowerCase());
      rows.append(element('div', {},
        element('label', {}, element('input', { type: 'checkbox', checked, ariaLabel: `Choice ${number} is right` })),
        element('input', { type: 'text', value: choice, maxLength: 500, required: riddle.translated, ariaLabel: `Choice ${number}` })));
    }

    function read() {
      for (const name of ['question', 'kind', 'explanation', 'category', 'difficulty']) content[name] = part(name).value;
      const filled = [...rows.children].map(row => ({ text: row.lastChild.value.trim(), right: row.querySelector('input').checked })).filter(({ text }) => text);
      content.choices = filled.map(({ text }) => text);
      content.answers = content.kind === 'choice' ? filled.filter(({ right }) => right).map(({ text }) => text) : lines(part('answers').value);
      content.hints = lines(part('hints').value);
      content.published = part('published').checked;
    }

    function show() {
      made.querySelector('summary span').textContent = content.question || 'Find this place';
      made.querySelector('.site-choices').hidden = content.kind !== 'choice';
      made.querySelector('.site-answers').hidden = content.kind === 'choice' || content.kind === 'check-in';
      if (!riddle.translated && rows.lastChild.lastChild.value && rows.children.length < MAX_CHOICES) addChoice();
      // A stored riddle that nobody touches must not stand in the way.
      const changed = JSON.stringify(content) !== JSON.stringify(found?.content);
      part('question').setCustomValidity(changed && content.kind !== 'check-in' && !content.question.trim() ? 'Write the question.' : '');
      part('answers').setCustomValidity(changed ? answerFault(content) : '');
      rows.firstChild.lastChild.setCustomValidity(changed ? choiceFault(content) : '');
      made.querySelector('.site-choices').disabled = content.kind !== 'choice';
    }

    const known = categories.some(({ id }) => id === content.category) ? categories : [...categories, { id: content.category, label: content.category }];
    part('category').append(...known.map(({ id, label }) => new Option(label, id)));
    for (const name of ['question', 'kind', 'explanation', 'category', 'difficulty']) part(name).value = content[name];
    for (const name of ['answers', 'hints']) part(name).value = content[name].join('\n');
    part('published').checked = content.published;
    part('kind').disabled = riddle.translated;
    content.choices.forEach(choice => addChoice(choice));
    while (rows.children.length < (riddle.translated ? 1 : OFFERED_CHOICES)) addChoice();
    nameLanguage(made, content.language);
    made.open = drafted || own;
    made.querySelector('summary small').textContent = drafted ? 'Drafted riddle' : content.published ? 'Riddle' : 'Riddle, not in tours';
    Object.assign(made.querySelector('.site-source'), { hidden: !drafted, textContent: `Made from map data, and not checked on site:\n${riddle.source}` });
    made.querySelector('.site-accept').hidden = !drafted;
    made.querySelector('.site-translated').hidden = !riddle.translated;
    Object.assign(made.querySelector('button'), { hidden: !own, onclick: takeBack });
    made.addEventListener('input', () => {
      read();
      show();
    });
    made.addEventListener('invalid', () => (made.open = true), true);
    show();
    return made;
  }

  return { card, checkIn, isBare, awaitsReview, element, nameLanguage };
})();
