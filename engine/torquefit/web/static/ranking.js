// A family's ranked list, and the comparison of two or three from it.
import { compare, showMore } from "./actions.js";
import { MARKS, button, h, marked, say } from "./dom.js";
import { bar } from "./findings.js";
import { briefOffer } from "./offer.js";
import { packed, state } from "./state.js";

const MOST_COMPARED = 3;

function row(part) {
  const keys = state.compare.map(packed);
  const key = packed(part.pick);
  const box = h("input", {
    type: "checkbox", "data-key": key, checked: keys.includes(key), disabled: keys.length === MOST_COMPARED && !keys.includes(key),
    "aria-label": `${say("page.compare")}: ${part.designation}`, onchange: () => compare(part.pick),
  });
  return h("li", {},
    h("label", {}, box, h("span", { class: "rank" }, part.rank ?? MARKS.consult),
      h("span", {}, h("strong", {}, part.designation), briefOffer(part.offer), part.flags.map((flag) => h("small", {}, marked(flag.status, flag.title))))),
    h("span", { class: "governs" }, part.governing && [h("small", {}, part.governing.title), bar(part.governing)]));
}

export const ranking = (list) => list?.rows.length > 0 && [
  h("div", { class: "heading" }, h("h2", {}, say("report.ranked")), h("span", { class: "muted" }, list.counts)),
  h("p", { class: "muted" }, say("page.compare_help")),
  h("ol", { class: "ranking" }, list.rows.map(row)),
  list.next_limit && button("more", "", () => showMore(list.next_limit), say("page.show_more")),
];

export function comparison(table) {
  if (!table) return null;
  const head = (part) => h("th", { scope: "col" }, part.designation, " ",
    h("button", { type: "button", class: "link", "aria-label": `${say("page.close")}: ${part.designation}`, onclick: () => compare(part.pick) }, "×"));
  const cell = (one, column) => h("td", { "data-head": table.parts[column].designation }, one?.status ? marked(one.status, one.text) : one?.text ?? "–");
  return [
    h("h2", {}, say("page.comparison")),
    h("table", { class: "stacking" },
      h("thead", {}, h("tr", {}, h("td"), table.parts.map(head))),
      h("tbody", {}, table.lines.map((line) => h("tr", {}, h("th", { scope: "row" }, line.title), line.cells.map(cell))))),
  ];
}
