export const byId = id => document.getElementById(id);

/** Builds an element from "tag.class", its properties and its children. A string child is always text, never markup. */
export function el(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  const { vars = {}, ...rest } = properties;
  if (classes.length) element.classList.add(...classes);
  for (const [name, value] of Object.entries(vars)) element.style.setProperty(`--${name}`, value);
  return fill(Object.assign(element, rest), ...children);
}

/** Replaces the children. Those that are false or missing are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
  return element;
}

export const button = (selector, text, onclick) => el(`button${selector}`, { type: 'button', onclick }, text);
