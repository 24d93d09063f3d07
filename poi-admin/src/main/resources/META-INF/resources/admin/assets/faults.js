// Shows why a place was not saved, each fault at its field, until that field is changed.
'use strict';
class FieldFaults {
  #faults = [];
  #undo = [];

  constructor(form) {
    this.form = form;
    const forget = ({ target }) => {
      const section = target.closest('[data-section]')?.dataset.section;
      const keys = (target.dataset.field ?? target.dataset.standsFor ?? '').split(' ');
      const left = this.#faults.filter(fault => fault.section !== section || !keys.includes(fault.key));
      // A table of choices that was drawn anew has lost its marks.
      if (left.length === this.#faults.length && !target.matches('.choices, select')) return;
      this.#faults = left;
      this.show();
    };
    form.addEventListener('input', forget);
    form.addEventListener('change', forget);
  }

  /** Replaces the faults, and goes to the first on the page. */
  set(faults) {
    this.#faults = faults;
    this.show();
    const first = this.form.querySelector('[aria-invalid=true]') ?? this.form.querySelector('.field-fault');
    first?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: 'center' });
  }

  /** Also after part of the page has been drawn anew. */
  show() {
    this.#undo.splice(0).reverse().forEach(undo => undo());
    this.#faults.forEach(({ section, key, message }, at) => {
      const parts = [...this.form.querySelectorAll('[data-section]:not(#state)')].filter(part => part.dataset.section === section);
      const note = Curating.element('p', { id: `fault-${at}`, className: 'field-fault', tabIndex: -1 }, message);
      const input = this.#inputFor(parts, key);
      this.#undo.push(() => note.remove());
      if (!input) return parts[0]?.append(note);
      const described = input.getAttribute('aria-describedby');
      input.setAttribute('aria-invalid', 'true');
      input.setAttribute('aria-describedby', [described, note.id].filter(Boolean).join(' '));
      this.#undo.push(() => {
        input.removeAttribute('aria-invalid');
        if (described) input.setAttribute('aria-describedby', described);
        else input.removeAttribute('aria-describedby');
      });
      const table = input.closest('.choices .scrolls');
      if (table) table.parentElement.lastElementChild.before(note);
      else input.after(note);
    });
  }

  /** The input for a key: in the table of choices, a column's first empty cell. A picture's shows once it is at fault. */
  #inputFor(parts, key) {
    const candidates = parts.flatMap(part => [...part.querySelectorAll('[data-field], [data-stands-for]')])
      .filter(({ dataset: { field, standsFor } }) => (field ?? standsFor).split(' ').some(each => each === key || each.startsWith(`${key}/`)));
    candidates.forEach(input => input.closest('details')?.setAttribute('open', ''));
    const visible = candidates.filter(input => input.offsetParent);
    return visible.find(input => !input.value) ?? visible[0] ?? candidates.find(input => input.type !== 'hidden' && !input.hidden);
  }
}
