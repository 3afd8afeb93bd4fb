// The families, the choices, the ranked list and the comparison.
import { bar, statusText } from "./answer.js";
import { MARKS, h, percent, say, shown } from "./dom.js";
import { asText, packed } from "./state.js";

export function familyTabs(families, current, results, found, actions) {
  const grades = new Map([found ?? {}, ...found?.alternatives ?? []].map((one) => [one.family, one.grade]));
  return families.map((family) => {
    const result = results.find((one) => one.family === family.name);
    const count = result?.counts.feasible;
    const status = grades.get(family.name) ?? (count ? "not_offered" : result?.status);
    return h("button", {
      type: "button", "data-key": family.name, "aria-pressed": String(family.name === current), title: family.summary,
      onclick: () => actions.family(family.name),
    }, family.title, h("small", { class: status },
      result ? `${MARKS[status]} ${count ? say("report.fit_count", { count }) : say(`status.${result.status}`)}` : "\u00a0"));
  });
}

export function choices(family, options, pick, actions) {
  const chip = (choice, option, index) => {
    const text = asText(option.value);
    const chosen = pick[choice.name] === text;
    const state = option.available ? "available" : option.consult ? "consult" : "unavailable";
    const meaning = !option.available && say(option.consult ? "status.consult" : "status.rejected");
    return h("button", {
      type: "button", class: `chip ${state}`, "data-key": `${choice.name}=${text}`, "aria-pressed": String(chosen),
      "aria-haspopup": !option.available && !chosen && "dialog", title: option.reason ?? choice.values[index].title,
      onclick: () => (option.available || chosen ? actions.toggle(choice.name, text) : actions.explain({ ...pick, [choice.name]: text })),
    }, shown(option.value), option.consult && " ?", meaning && h("span", { class: "unseen" }, `, ${meaning}`));
  };
  return [
    h("div", { class: "heading" }, h("h2", {}, say("page.narrow")), Object.keys(pick).length > 0 &&
      h("button", { type: "button", class: "link", "data-key": "clear", onclick: () => actions.choose({}) }, say("page.clear_picks"))),
    family.choices.map((choice) => h("div", { class: "choice", role: "group", "aria-label": choice.title },
      h("span", {}, choice.title), h("div", {}, options.choices[choice.name].map((option, index) => chip(choice, option, index))))),
    h("p", { class: "muted" }, say("page.narrow_help")),
  ];
}

export function ranking(result, compared, actions) {
  const parts = [...result.feasible, ...result.consult];
  const keys = compared.map(packed);
  const row = (part) => {
    const key = packed(part.choice);
    const flags = part.checks.filter((check) => ["warn", "consult"].includes(check.status));
    return h("li", {},
      h("label", {}, h("input", {
        type: "checkbox", "data-key": key, checked: keys.includes(key), disabled: keys.length === 3 && !keys.includes(key),
        "aria-label": `${say("page.compare")}: ${part.designation}`, onchange: () => actions.compare(part.choice),
      }), h("span", { class: "rank" }, part.status === "feasible" ? part.rank : MARKS.consult),
      h("span", {}, h("strong", {}, part.designation), flags.map((check) => h("small", { class: check.status }, `${MARKS[check.status]} ${check.title}`)))),
      h("span", { class: "governs" }, part.governing && [h("small", {}, part.governing.title), bar(part.governing)]));
  };
  const counts = [["fit_count", result.counts.feasible], ["consult_count", result.counts.consult]]
    .filter(([, count]) => count).map(([key, count]) => say(`report.${key}`, { count }));
  return parts.length > 0 && [
    h("div", { class: "heading" }, h("h2", {}, say("report.ranked")), h("span", { class: "muted" }, counts.join(", "))),
    h("p", { class: "muted" }, say("page.compare_help")),
    h("ol", { class: "ranking" }, parts.map(row)),
    parts.length < result.counts.feasible + result.counts.consult &&
      h("button", { type: "button", "data-key": "more", onclick: actions.more }, say("page.show_more")),
  ];
}

export function comparison(parts, actions) {
  if (parts.length < 2) return [];
  const line = (title, cells) => h("tr", {}, h("th", { scope: "row" }, title), cells.map((cell) => h("td", {}, cell ?? "–")));
  const rules = new Map(parts.flatMap((part) => part.checks.map((check) => [check.rule, check.title])));
  const values = new Map(parts.flatMap((part) => Object.entries(part.values).map(([name, value]) => [name, value.title])));
  const outcome = (check) => check && h("span", { class: check.status, title: check.text },
    `${MARKS[check.status]} ${check.sizing ? percent(check.utilisation) : say(`status.${check.status}`)}`);
  const differing = [...values].map(([name, title]) => [title, parts.map((part) => part.values[name]?.text)])
    .filter(([, texts]) => new Set(texts).size > 1);
  return [
    h("h2", {}, say("page.comparison")),
    h("div", { class: "scroll", tabindex: 0 }, h("table", {},
      h("thead", {}, h("tr", {}, h("td"), parts.map((part) => h("th", { scope: "col" }, part.designation, " ",
        h("button", { type: "button", class: "link", "aria-label": `${say("page.close")}: ${part.designation}`, onclick: () => actions.compare(part.choice) }, "×"))))),
      h("tbody", {},
        line(say("report.result"), parts.map((part) => statusText(part.status))),
        differing.map(([title, texts]) => line(title, texts)),
        [...rules].map(([rule, title]) => line(title, parts.map((part) => outcome(part.checks.find((check) => check.rule === rule)))))))),
  ];
}
