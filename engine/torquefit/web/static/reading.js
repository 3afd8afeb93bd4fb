// Shows how an uploaded list is read, with controls to correct a column.
import { button, h, say } from "./dom.js";
import { session } from "./session.js";

function targets(chosen, roles) {
  const option = (value, title) => h("option", { value, selected: value === chosen }, title);
  const fields = session.form.fields.filter((field) => field.is_read || field.name === chosen);
  return [
    Object.entries(roles).map(([value, title]) => option(value, title)),
    [...new Set(fields.map((field) => field.group))].map((group) => h("optgroup", { label: group || say("page.duty") },
      fields.filter((field) => field.group === group).map((field) => option(field.name, field.title)))),
  ];
}

const roles = () => ({
  "": say("upload.as_passing"), id: say("upload.as_id"), quantity: say("upload.as_quantity"),
  installed: say("replace.installed"), project: say("page.project"), remark: say("report.remark"),
});

function columnRow(column, settled, settle, key) {
  const { header, target, units } = column;
  const unit = settled.get(column.key)?.unit ?? "";
  const list = (kind, onchange, ...options) =>
    h("select", { "data-key": `${kind} ${key}`, "aria-label": `${header}: ${say(`list.head_${kind}`)}`, onchange }, options);
  const readAs = target === null ? column.read_as
    : list("read_as", (event) => settle(column.key, event.target.value, ""), targets(target, roles()));
  const unitList = target && units.length > 1 && list("unit", (event) => settle(column.key, target, event.target.value),
    h("option", { value: "" }, say(unit ? "upload.unit_as_found" : "upload.other_unit")),
    units.map((one) => h("option", { selected: one === unit }, one)));
  return h("tr", { class: column.doubts && "doubtful" },
    h("th", { scope: "row" }, h("span", { class: "muted" }, column.place), " ", header, h("small", {}, column.samples.join(" · "))),
    h("td", { "data-head": say("list.head_read_as") }, readAs, target && column.condition && h("small", {}, column.condition),
      column.doubts && [h("small", { class: "warn" }, column.doubts), target !== null &&
        button(`confirm ${key}`, "link", () => settle(column.key, target, ""), say(target ? "upload.confirm" : "upload.confirm_unread"))]),
    h("td", { "data-head": column.unit && say("list.head_unit") }, h("div", { class: "unit" }, h("span", {}, column.unit), unitList)));
}

const table = (heads, rows) => h("table", { class: "stacking" },
  h("thead", {}, h("tr", {}, heads.map((text) => h("th", { scope: "col" }, text)))), h("tbody", {}, rows));

const part = (found) => found && [
  h("h3", {}, found.title),
  table(found.header, found.rows.map((cells) => h("tr", {}, cells.map((text, column) => h("td", { "data-head": text && found.header[column] }, text))))),
];

// The locale says how a figure such as 1,500 is read. A link may name one that is not in the list.
function localeChoice(chosen, choose) {
  const titles = { "": say("upload.unit_as_found"), ...chosen && { [chosen]: chosen }, de: say("upload.comma"), en: say("upload.point") };
  return h("label", { class: "sheet" }, say("upload.locale"), " ",
    h("select", { "data-key": "locale", onchange: (event) => choose(event.target.value) },
      Object.entries(titles).map(([value, title]) => h("option", { value, selected: value === chosen }, title))));
}

export const reading = (found, { settled, sheets, sheet, locale }, settle, chooseSheet, chooseLocale) => [
  h("h2", {}, say("list.sheet_reading")),
  h("dl", { class: "summary" }, found.summary.map(([title, text]) => [h("dt", {}, title), h("dd", {}, text)])),
  sheets.length > 0 && h("label", { class: "sheet" }, say("list.head_sheet"), " ",
    h("select", { "data-key": "sheet", onchange: (event) => chooseSheet(event.target.value) },
      h("option", { value: "" }, say("upload.all_sheets")), sheets.map((name) => h("option", { value: name, selected: name === sheet }, name)))),
  localeChoice(locale, chooseLocale),
  found.tables.map((one, number) => [
    h("h3", {}, say("upload.columns"), one.sheet && `: ${one.sheet}`),
    one.lacking.map((text) => h("p", { class: "finding warn" }, text)),
    h("div", { class: "columns" }, table(["header", "read_as", "unit"].map((key) => say(`list.head_${key}`)),
      one.columns.map((column, index) => columnRow(column, settled, settle, `${number}.${index}`)))),
  ]),
  part(found.first_drives),
  part(found.left_out),
];

// Where no header is recognised there are no columns to show, so the user names one.
export function namingForm(settle) {
  const header = h("input", { id: "header", "data-key": "header", required: true });
  const target = h("select", { id: "target" }, targets(session.form.leading[0], { value: say("upload.as_value") }));
  const onsubmit = (event) => {
    event.preventDefault();
    settle(header.value, target.value, "");
  };
  return h("form", { class: "naming", onsubmit },
    h("label", {}, say("list.head_header"), header), h("label", {}, say("list.head_read_as"), target),
    h("button", { class: "primary" }, say("page.apply")));
}
