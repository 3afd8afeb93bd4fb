// The card on the installed part: what it is, whether it is big enough, and what to fit.
import { formula, h, marked, say } from "./dom.js";
import { replacementButtons } from "./exports.js";
import { finding } from "./findings.js";
import { briefOffer } from "./offer.js";

const sideBySide = ({ header, rows }) => h("table", { class: "stacking" },
  h("thead", {}, h("tr", {}, header.map((text) => (text ? h("th", { scope: "col" }, text) : h("td"))))),
  h("tbody", {}, rows.map(([title, ...cells]) =>
    h("tr", {}, h("th", { scope: "row" }, title), cells.map((text, column) => h("td", { "data-head": header[column + 1] }, text))))));

const part = (one, index) => h("div", { class: `finding ${one.grade}` },
  h("strong", {}, marked(one.grade, one.designation)), " ", h("small", {}, `${one.match}, ${say(`grade.${one.grade}`)}`),
  briefOffer(one.offer), one.texts.map((text) => h("p", {}, formula(text))),
  index === 0 && h("p", {}, h("strong", {}, `${say("report.order_text")}: `), one.order_text));

export const replacement = (found) => found && [
  h("div", { class: `verdict ${found.tone}` }, h("p", {}, h("strong", {}, marked(found.tone, found.verdict))), h("h2", {}, found.name)),
  h("div", { class: "grounds" }, h("div", {}, found.texts.map((text) => h("p", {}, text)),
    found.spare && h("p", {}, h("strong", {}, `${say("replace.spare")}: `), found.spare))),
  found.reasons.map(finding),
  found.parts.length > 0 && [h("h3", {}, say("replace.fit")), found.parts.map(part)],
  found.comparison && [h("h3", {}, say("replace.old_and_new")), sideBySide(found.comparison)],
  replacementButtons(),
];
