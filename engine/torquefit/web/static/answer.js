// A family's best, and the explanation of a pick that does not fit.
import { MARKS, formula, h, percent, say } from "./dom.js";
import { goTo, titleOf } from "./form.js";

export const statusText = (status) => h("span", { class: `status ${status}` }, `${MARKS[status]} ${say(`status.${status}`)}`);

export const finding = (item, status = item.status) =>
  h("div", { class: `finding ${status}` }, h("strong", {}, `${MARKS[status]} ${item.title}`),
    h("p", {}, formula(item.text), " ", h("small", {}, item.source)));

export function bar(check) {
  const level = h("span", { class: check.status });
  level.style.width = `${Math.min(check.utilisation, 1) * 100}%`;
  return h("span", { class: "meter" }, h("span", { class: "bar", "aria-hidden": "true" }, level), h("span", {}, percent(check.utilisation)));
}

function openPoints(part) {
  const unchecked = part.checks.filter((check) => check.status === "unchecked");
  const button = (name, check) => h("button", { type: "button", class: "link", "data-key": `${check.rule} ${name}`, onclick: () => goTo(name) },
    `+ ${titleOf(name)}`);
  return unchecked.length > 0 && [
    h("h3", {}, say("report.unchecked")),
    h("ul", { class: "open" }, unchecked.map((check) => h("li", {}, h("span", {}, `${MARKS.unchecked} ${check.title}`),
      check.needs.length ? button(check.needs[0], check) : h("small", {}, say("report.unpublished"))))),
  ];
}

export function assumed(duty, unused) {
  const values = Object.values(duty).filter((value) => value.origin !== "given").map((value) => `${value.title}: ${value.text}`);
  return [["report.assumed", values], ["report.unused", unused]].map(([key, items]) =>
    items.length > 0 && h("p", { class: "muted" }, h("strong", {}, `${say(key)}: `), items.join("; ")));
}

export function bestOfFamily(result, part, found) {
  const cautions = found.configuration ? found.cautions : [];
  const warningOf = (check) => part.rank === 1 && result.warnings.find((warning) => warning.rule === check.rule);
  const notes = [...part.notes, ...result.notes, result.capacity?.text].filter(Boolean);
  return [
    h("p", { class: `lead ${part.grade}` }, `${MARKS[part.grade]} ${say("recommend.best_here")}: ${say(`grade.${part.grade}`)}`),
    h("h2", { id: "designation" }, part.designation),
    h("p", { class: "muted" }, part.order_text),
    h("p", {}, formula(found.reason)),
    cautions.map((check) => finding(warningOf(check) || check, check.status)),
    h("dl", { class: "bars" }, part.checks.filter((check) => check.sizing).map((check) =>
      [h("dt", { class: check.rule === part.governing.rule && "governing" }, check.title), h("dd", {}, bar(check))])),
    openPoints(part),
    notes.length > 0 && [h("h3", {}, say("report.notes")), h("ul", {}, notes.map((note) => h("li", {}, note)))],
    h("details", {}, h("summary", { "data-key": "checks" }, say("page.all_checks")), part.checks.map((check) => finding(check))),
  ];
}

export function explanation(answer, actions) {
  const offer = (text, label, key, onclick) =>
    h("li", {}, h("span", {}, text), h("button", { type: "button", class: label, "data-key": key, onclick }, say(`page.${label}`)));
  const repairs = answer.repairs.filter((repair) => repair.practical);
  const fitting = [answer.smallest, ...answer.alternatives.filter((part) => part.designation !== answer.smallest?.designation)].filter(Boolean);
  return [
    answer.detail && h("p", {}, formula(answer.detail)),
    answer.reasons.map((check) => finding(check)),
    answer.also.length > 0 && [h("p", {}, say("why.also")), answer.also.map((check) => finding(check))],
    fitting.length > 0 && [h("h3", {}, say("why.alternatives")), h("ul", { class: "offers" }, fitting.map((part) =>
      offer(`${MARKS[part.grade]} ${part.designation}`, "pick", part.designation, () => actions.choose(part.choice))))],
    repairs.length > 0
      ? [h("h3", {}, say("why.repairs")), h("ul", { class: "offers" }, repairs.map((repair) =>
        offer(repair.text, "apply", repair.text, () => actions.repair(repair, answer.pick))))]
      : answer.verdict === "rejected" && h("p", { class: "muted" }, say("why.no_repair")),
  ];
}
