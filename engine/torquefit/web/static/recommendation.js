// The one recommendation across all families.
import { finding } from "./answer.js";
import { MARKS, formula, h, say } from "./dom.js";

export const graded = (grade) => h("span", { class: `status ${grade}` }, `${MARKS[grade]} ${say(`grade.${grade}`)}`);

export function overall(found, suggestions, families, current, actions) {
  const part = found.configuration;
  const titleOf = (name) => families.find((family) => family.name === name).title;
  const show = (name, text, key) => h("button", { type: "button", class: key, "data-key": `${key} ${name}`, onclick: () => actions.family(name) }, text);
  const inputs = families.flatMap((family) => family.inputs);
  const open = found.open.map((name) => inputs.find((input) => input.name === name)?.title ?? name);
  return [
    h("p", { class: `lead ${found.grade}` }, `${MARKS[found.grade]} ${say(`recommend.${found.grade}`)}`,
      found.job && h("small", {}, ` · ${found.job_title} (${say(`recommend.${found.job_origin}`)})`)),
    part && h("h2", { id: "recommended" }, part.designation),
    found.grade === "caution" && found.cautions.map((check) => finding(check, "warn")),
    h("p", {}, formula(found.reason)),
    found.grade === "consult" && found.cautions.filter((check) => check.status === "warn").map((check) => finding(check)),
    part && h("p", { class: "muted" }, h("strong", {}, `${say("recommend.order")}: `), part.order_text),
    open.length > 0 && h("p", { class: "muted" }, h("strong", {}, `${say("recommend.open")}: `), open.join(" · ")),
    suggestions.length > 0 && h("ul", { class: "offers" }, suggestions.map(({ input, value, text }) => h("li", {}, h("small", {}, text),
      h("button", { type: "button", "data-key": `accept ${input}`, onclick: () => actions.accept(input, value) }, say("page.apply"))))),
    part && found.family !== current && h("div", { class: "buttons" }, show(found.family, say("recommend.show"), "apply")),
    found.alternatives.length > 0 && [h("h3", {}, say("recommend.also")), h("ul", { class: "offers" }, found.alternatives.map((other) =>
      h("li", {}, h("span", {}, show(other.family, other.configuration.designation, "link"), " ", h("small", {}, other.reason)), graded(other.grade))))],
    found.passed_over.length > 0 && h("details", {}, h("summary", { "data-key": "passed" }, say("recommend.passed_over")),
      found.passed_over.map((other) => h("p", { class: "muted" }, h("strong", {}, `${titleOf(other.family)}: `), formula(other.reason)))),
  ];
}
