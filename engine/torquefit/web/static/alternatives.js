// Shows the other families: their best parts side by side, and the families that were passed over.
import { openFamily } from "./actions.js";
import { button, formula, h, marked, say } from "./dom.js";
import { briefOffer } from "./offer.js";
import { familyTitle } from "./recommendation.js";

export function sideBySide(table) {
  if (!table) return null;
  const heads = [say("page.grade"), ...table.columns, say("page.reserve")];
  const row = (one, index) => {
    const cells = [
      marked(one.grade, say(`grade.${one.grade}`)),
      ...one.figures.map((text) => text ?? "–"),
      one.reserve ? [one.reserve.text, " ", h("small", {}, one.reserve.title)] : "–",
    ];
    return h("tr", { class: !index && "first" },
      h("th", { scope: "row" }, button(one.family, "link", () => openFamily(one.family), one.designation), briefOffer(one.offer),
        h("small", {}, `${familyTitle(one.family)}. `, index ? formula(one.reason) : say("page.shown_above"))),
      cells.map((cell, column) => h("td", { "data-head": heads[column] }, cell)));
  };
  return [
    h("h2", {}, say("page.side_by_side")),
    h("table", { class: "stacking" },
      h("thead", {}, h("tr", {}, [say("page.part"), ...heads].map((text) => h("th", { scope: "col" }, text)))),
      h("tbody", {}, table.rows.map(row))),
    h("p", { class: "muted" }, say("page.side_by_side_help")),
  ];
}

export const passedOver = (groups) => groups?.length > 0 && [
  h("h2", {}, say("recommend.passed_over")),
  h("ul", { class: "passed" }, groups.map(({ families, reason }) => h("li", {},
    h("div", {}, families.map((name) => button(name, "link", () => openFamily(name), familyTitle(name)))),
    h("p", {}, formula(reason))))),
];
