// The card of the one recommendation: across all families, or the best of the one that is open.
import { accept, openFamily } from "./actions.js";
import { analysis } from "./analysis.js";
import { button, formula, h, marked, say } from "./dom.js";
import { copyButton, reportButtons } from "./exports.js";
import { bar, finding } from "./findings.js";
import { fieldLink, titleOf } from "./form.js";
import { furtherEntries } from "./notices.js";
import { offer } from "./offer.js";
import { nextQuestion } from "./question.js";
import { session } from "./session.js";

const LONG_DESIGNATION = 60;
export const familyTitle = (name) => session.form.families.find((family) => family.name === name).title;
const listed = (items) => items.flatMap((item, index) => (index ? [" · ", item] : [item]));
const line = (key, items) => items.length > 0 && h("p", { class: "aside" }, h("strong", {}, `${say(key)}: `), listed(items));

export function headline(found) {
  if (found.is_waiting) return say("page.needed");
  const { family, families } = session.form;
  const isOneOfMany = family && families.length > 1;
  if (!found.part) return say(isOneOfMany ? "page.none_here" : "recommend.none");
  return isOneOfMany ? `${say("recommend.best_here")}: ${say(`grade.${found.grade}`)}` : say(`recommend.${found.grade}`);
}

const drawing = (part) => part.drawing &&
  h("img", { class: "drawing", src: `data:image/svg+xml,${encodeURIComponent(part.drawing)}`, alt: say("page.drawing", { name: part.designation }) });

const meters = (part) => part.meters.length > 0 && [
  h("h3", {}, say("page.limits_used")),
  h("dl", { class: "bars" }, part.meters.map((meter) => [
    h("dt", {}, meter.title, meter.decides && [" ", h("span", { class: "tag" }, say("page.set_the_size"))]), h("dd", {}, bar(meter))])),
];

const order = (part, grade) => h("div", { class: "order" },
  h("div", {}, h("h3", {}, say(grade === "consult" ? "page.to_enquire" : "report.order_text")), h("p", { id: "order-text" }, part.order_text),
    line("page.order_lacks", part.order_missing.map((name) => fieldLink(name, "order")))),
  copyButton("copy", say("page.copy"), () => part.order_text));

const suggestions = (offered) => offered.length > 0 && h("ul", { class: "offers" }, offered.map((one) =>
  h("li", {}, h("span", {}, one.text), button(`accept ${one.text}`, "", () => accept(one.set), say("page.apply")))));

function smallPrint(found, unused) {
  const assumed = Object.values(found.values).filter((value) => value.origin === "assumed");
  const open = found.open.filter((name) => !found.part?.order_missing.includes(name));
  return h("div", { class: "small-print" },
    line("report.assumed", assumed.map((value) => `${value.title}: ${value.text}`)),
    line("recommend.open", open.map((name) => fieldLink(name))),
    line("report.unused", unused.map(titleOf)));
}

export function recommendation({ recommendation: found, unused, details }) {
  const { part, grade, family } = found;
  const standing = found.is_waiting ? "unchecked" : grade;
  const hasOwnMisses = details?.nearest.length > 0;
  return [
    h("div", { class: `verdict ${standing}` },
      h(part ? "p" : "h2", { id: "grade" }, marked(standing, headline(found))),
      part && h("h2", { id: "designation", class: part.designation.length > LONG_DESIGNATION && "long" }, part.designation),
      family && !session.form.family && button("open", "link", () => openFamily(family), say("page.open_family", { family: familyTitle(family) }))),
    offer(part?.offer),
    furtherEntries(found, unused),
    found.cautions.map(finding),
    h("div", { class: "grounds" },
      h("div", {}, found.figures.length > 0 && [h("h3", {}, say("recommend.figures")), found.figures.map((text) => h("p", { class: "figure" }, formula(text)))],
        found.grounds.length > 0 && [part && h("h3", {}, say("recommend.why")), found.grounds.map((text) => h("p", {}, formula(text)))],
        !hasOwnMisses && found.misses.map(finding), part && meters(part)),
      part && drawing(part)),
    nextQuestion(found.question, !found.is_waiting),
    suggestions(found.suggestions),
    part && order(part, grade),
    part?.analyses.map(analysis),
    !found.is_waiting && [smallPrint(found, unused), reportButtons(Boolean(part?.drawing))],
  ];
}
