// A browser may refuse storage. The page then works all the same, but forgets on a reload.
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`riddlewalk.${key}`));
  } catch {
    return null;
  }
}

/** Null forgets. */
export function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(`riddlewalk.${key}`);
    else localStorage.setItem(`riddlewalk.${key}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}
