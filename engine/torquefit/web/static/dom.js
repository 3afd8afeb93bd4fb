// Builds elements. Strings become text nodes, so nothing from a user or a library is ever read as markup.

export const MARKS = {
  pass: "✓", fail: "✗", consult: "?", warn: "!", unchecked: "○",
  feasible: "✓", rejected: "✗", none: "✗", not_offered: "–", incomplete: "○", clear: "✓", caution: "!",
};
export const byId = (id) => document.getElementById(id);
const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

// Keeps the keyboard's place, and which disclosures are open, across a redraw.
export function fill(element, ...children) {
  const find = (key) => element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  const focused = element.contains(document.activeElement) && document.activeElement.dataset.key;
  const open = [...element.querySelectorAll("details[open] > summary")].map((summary) => summary.dataset.key);
  element.replaceChildren(...present(children));
  for (const key of open) find(key)?.parentElement.setAttribute("open", "");
  if (focused) (find(focused) ?? element).focus({ preventScroll: true });
  if (element.tagName === "SECTION") element.hidden = !element.childElementCount;
}

// T_kN with its subscript lowered.
export const formula = (text) =>
  text.split(/(?<=(?:^|[^\w.])[A-Za-z])_(\w+)/).map((part, index) => (index % 2 ? h("sub", {}, part) : part));

let wording = {};
export const setWording = (phrases) => { wording = phrases; };
export const say = (key, figures = {}) => wording[key].replace(/\{(\w+)\}/g, (_, name) => figures[name]);

export function shown(value) {
  if (value === null) return say("word.none");
  return typeof value === "number" ? value.toLocaleString(document.documentElement.lang, { useGrouping: false, maximumFractionDigits: 9 }) : value;
}

// As in the reports, a share other than 1 never reads as 100 %.
export function percent(share) {
  const decimals = [0, 1, 2, 3, 4, 5, 6].find((places) => +(share * 100).toFixed(places) !== 100) ?? 0;
  return `${shown(+(share * 100).toFixed(decimals))} %`;
}
