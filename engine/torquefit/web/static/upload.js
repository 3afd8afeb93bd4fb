// A drive list, from the dropped file to the workbook. The browser keeps the file, and sends it with each request.
import { Refused, save, upload } from "./api.js";
import { announce, button, byId, fill, h, marked, say } from "./dom.js";
import { namingForm, reading } from "./reading.js";
import { session } from "./session.js";
import { state } from "./state.js";

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const MIB = 2 ** 20;
let list = null; // Its name and content, its sheets and locale, the columns that the user has settled, and how many drives it has.
let running = new AbortController();

const show = (...children) => fill(byId("run"), h("h2", {}, list.name), children);
const number = (value) => value.toLocaleString(state.lang);

function showProblem(text, kind) {
  const startOver = () => {
    Object.assign(list, { settled: new Map(), ignores: false });
    readList();
  };
  show(h("p", { class: "finding fail", role: "alert" }, text), kind === "no_header" && namingForm(settle),
    list.content && h("div", { class: "buttons" }, ["busy", "offline"].includes(kind) && button("again", "", readList, say("upload.again")),
      list.settled.size > 0 && button("undo", "", startOver, say("upload.undo"))));
}

// Sends the list and returns the outcome. It returns null if the request was cancelled, or after showing its problem.
async function send(isPreview, onProgress) {
  running.abort();
  const { signal } = running = new AbortController();
  const { name, content, sheet, settled, locale, ignores } = list;
  const { lang, units } = state;
  const query = new URLSearchParams({ name, lang, units, preview: isPreview, ...ignores && { ignore_unknown: true }, ...sheet && { sheet }, ...locale && { locale } });
  for (const [header, { target, unit }] of settled) query.append("map", `${header}=${target}${unit && ` [${unit}]`}`);
  try {
    const outcome = await upload(query, content, signal, onProgress);
    signal.throwIfAborted();
    if (!outcome.problem) return outcome;
    showProblem(outcome.problem, outcome.kind);
  } catch (error) {
    if (!signal.aborted) showProblem(error instanceof Refused ? error.message : say("upload.offline"), "offline");
  }
  if (!signal.aborted && isPreview) fill(byId("reading"));
  return null;
}

function ignoreUnknown(ignores) {
  list.ignores = ignores;
  readList();
}

// The one question about the list: its unsettled columns, which the table below highlights.
const question = ({ unsettled, ignorable }) => unsettled.length > 0 && h("div", { class: "finding warn question" },
  h("p", {}, say("upload.question", { columns: unsettled.join(", ") })),
  ignorable > 0 && button("ignore", "", () => ignoreUnknown(true), say("upload.ignore_unknown", { count: number(ignorable) })));

const showReady = () => show(h("p", {}, say("upload.ready", { count: number(list.count) })), question(list.question),
  h("div", { class: "buttons" }, button("go", "primary", selectAll, say("upload.select")),
    list.ignores && button("ignore", "", () => ignoreUnknown(false), say("upload.ask_again"))));

async function readList() {
  show(h("p", {}, say("upload.reading")), h("progress", { "aria-label": say("upload.reading") }));
  byId("reading").setAttribute("aria-busy", "true");
  const outcome = await send(true);
  if (!outcome) return;
  list.count = outcome.reading.count;
  list.question = outcome.reading;
  list.sheets ??= outcome.reading.sheets;
  fill(byId("reading"), reading(outcome.reading, list, settle, chooseSheet, chooseLocale));
  byId("reading").setAttribute("aria-busy", "false");
  showReady();
  announce(say("upload.ready", { count: number(list.count) }));
}

function settle(header, target, unit) {
  list.settled.set(header, { target, unit });
  readList();
}

function chooseSheet(sheet) {
  Object.assign(list, { sheet, settled: new Map(), ignores: false });
  readList();
}

function chooseLocale(locale) {
  list.locale = locale;
  readList();
}

function showResults({ grades, workbook }) {
  const blob = new Blob([Uint8Array.from(atob(workbook), (letter) => letter.charCodeAt(0))], { type: WORKBOOK });
  const name = `${list.name.replace(/\.[^.]*$/, "")}-torquefit.xlsx`;
  const tally = ["clear", "caution", "consult", "none", "error"].filter((grade) => grades[grade]).map((grade) =>
    h("li", {}, h("strong", {}, number(grades[grade])),
      grade === "error" ? marked("fail", say("upload.in_error")) : marked(grade, say(`recommend.${grade}`))));
  show(h("ul", { class: "tally" }, tally), h("div", { class: "buttons" }, button("go", "primary", () => save(blob, name), say("upload.download"))));
  announce(say("upload.done"));
}

async function selectAll() {
  const bar = h("progress", { max: list.count, value: 0, "aria-labelledby": "progress" });
  const told = h("p", { id: "progress" });
  const advance = ({ done, total }) => {
    bar.value = done;
    told.textContent = say("upload.progress", { done: number(done), total: number(total) });
  };
  const stop = () => {
    running.abort();
    showReady();
  };
  advance({ done: 0, total: list.count });
  show(told, bar, h("div", { class: "buttons" }, button("go", "", stop, say("upload.stop"))));
  const outcome = await send(false, advance);
  if (outcome) showResults(outcome);
}

export async function takeFile(file) {
  running.abort();
  fill(byId("reading"));
  const taken = list = { name: file.name, settled: new Map(), locale: state.locale };
  const { bytes } = session.form.upload;
  if (file.size > bytes) return showProblem(say("upload.too_large", { limit: bytes / MIB }));
  // The content is copied, so that the selection uses what the preview showed, even if the file changes.
  taken.content = await file.arrayBuffer().catch(() => null);
  if (taken !== list) return;
  await (list.content ? readList() : showProblem(say("upload.not_a_file")));
}

// Shows the list again after the language or the units have changed.
export function rewordList() {
  const { bytes, drives } = session.form.upload;
  byId("upload-limit").textContent = say("upload.limit", { size: bytes / MIB, count: number(drives) });
  const wording = `${state.lang} ${state.units}`;
  if (list?.content && wording !== byId("list").dataset.wording) readList();
  byId("list").dataset.wording = wording;
}
