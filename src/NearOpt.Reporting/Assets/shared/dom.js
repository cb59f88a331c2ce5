// Builds the page. Names come from users' files, so they only ever become text nodes.

/** @template {Element} Kind @param {string} id @param {new () => Kind} kind */
export function find(id, kind) {
  const node = document.getElementById(id);
  if (node instanceof kind) return node;
  throw new Error(`The page has no ${kind.name} '${id}'.`);
}

/** @param {string} id */
export const byId = id => find(id, HTMLElement);

/** @param {Child} child @returns {(Node | string)[]} */
const nodesOf = child => (Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : []);

/** @template {Element} Kind @param {Kind} node @param {Attributes} attributes @param {Child[]} children */
export function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) node.setAttribute(name, String(value));
  }
  node.append(...nodesOf(children));
  return node;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} attributes @param {Child[]} children
 */
export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} attributes @param {Child[]} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** @param {Child} headings @param {Child} rows */
export const table = (headings, rows) =>
  html('table', {}, html('thead', {}, html('tr', {}, headings)), html('tbody', {}, rows));

/**
 * Real names are long and have no spaces, so they may break after punctuation.
 * @param {string} name @returns {Child}
 */
export function breakable(name) {
  const longestUnbroken = 16;
  if (name.length <= longestUnbroken) return name;
  return name.split(/(?<=.[,([]|\])/).flatMap(part => [part, html('wbr')]);
}

/**
 * Puts off slow work until its calls have paused.
 * @param {() => void} work
 */
export function afterPause(work) {
  // Longer than the time between two moves of a pointer, and too short to be felt as a wait.
  const milliseconds = 100;
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, milliseconds);
  };
}
