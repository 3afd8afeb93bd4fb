// The duty's form, built from the family's inputs. Fields are only shown or hidden, so typing is never disturbed.
import { byId, fill, h, say, shown } from "./dom.js";

const NEW_QUESTIONS = 5;
let fields = new Map();

function control(input, value) {
  const common = { id: `in-${input.name}`, name: input.name, "aria-describedby": `about-${input.name}` };
  const assumed = input.default_text ? say("page.default", { value: input.default_text }) : "";
  const values = input.type === "flag"
    ? ["yes", "no"].map((word) => ({ value: word, title: say(`word.${word}`) }))
    : input.values;
  if (!values.length) {
    return h("input", { ...common, value, placeholder: assumed, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  }
  const options = values.map((option) => [String(option.value), option.title ?? shown(option.value)]);
  // A link or an example may use a synonym, which the service understands.
  if (value && !options.some(([text]) => text === value)) options.push([value, value]);
  return h("select", common, [["", assumed || say("page.choose")], ...options].map(([text, title]) =>
    h("option", { value: text, selected: text === value }, title)));
}

export function buildForm(family, duty) {
  const project = { name: "project", title: say("page.project"), values: [], help: "", group: "" };
  const groups = new Map();
  fields = new Map();
  for (const input of [...family.inputs, project]) {
    const about = h("p", { id: `about-${input.name}`, class: "about" });
    const box = control(input, duty[input.name] ?? "");
    const unit = input.unit && (input.unit === "rpm" ? say("unit.rpm") : input.unit);
    const element = h("div", { class: "field", hidden: !input.start },
      h("label", { for: box.id }, input.title, unit && h("span", {}, unit)), box, about);
    fields.set(input.name, { input, element, box, about });
    groups.set(input.group, [...(groups.get(input.group) ?? []), element]);
  }
  fill(byId("fields"), [...groups].map(([title, members]) => h("fieldset", {}, title && h("legend", {}, title), members)));
}

// A question stays on the page for as long as it matters; only a few new ones appear at a time.
export function showFields({ questions, needs }, everything) {
  const open = needs.length ? [] : questions.slice(0, NEW_QUESTIONS);
  for (const [name, { input, element, box }] of fields) {
    const stays = box === document.activeElement || (element.classList.contains("asked") && questions.includes(name));
    const wanted = input.start || box.value !== "" || needs.includes(name) || open.includes(name) || stays;
    element.classList.toggle("asked", Boolean(wanted));
    element.hidden = !wanted && !everything;
  }
}

// Returns the problems that belong to no field.
export function annotate(problems, duty = {}) {
  for (const [name, { input, element, box, about }] of fields) {
    const errors = problems.filter((problem) => problem.field === name).map((problem) => problem.msg);
    const known = duty[name];
    const note = known?.note ?? (known && known.origin !== "given" && !input.default_text && say("page.default", { value: known.text }));
    box.setAttribute("aria-invalid", String(errors.length > 0));
    about.className = `about ${errors.length ? "error" : note ? "note" : "help"}`;
    about.textContent = errors.join(" ") || note || input.help;
    if (errors.length) element.hidden = false;
  }
  return problems.filter((problem) => !fields.has(problem.field));
}

export const titleOf = (name) => fields.get(name)?.input.title ?? name;

export function goTo(name) {
  fields.get(name).element.hidden = false;
  fields.get(name).box.focus();
}
