/** @type {<T extends HTMLElement>(id: string, type: new () => T) => T} */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} called ${id}`);
  return found;
}

/** An empty text clears it. @param {string} text */
export function showProblem(text) {
  element("problem", HTMLElement).textContent = text;
}

/** Does what the user has asked for, and shows why if it fails. @param {() => unknown} action */
export async function attempt(action) {
  showProblem("");
  try {
    await action();
  } catch (error) {
    showProblem(error instanceof Error ? error.message : String(error));
  }
}
