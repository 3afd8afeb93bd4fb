// Ties the state, the service and the views together.
import { assumed, bestOfFamily, explanation } from "./answer.js";
import { Refused, ask, download, get } from "./api.js";
import { MARKS, byId, fill, formula, h, say, setWording } from "./dom.js";
import { annotate, buildForm, showFields, titleOf } from "./form.js";
import { choices, comparison, familyTabs, ranking } from "./lists.js";
import { overall } from "./recommendation.js";
import { asText, packed, readState, writeState } from "./state.js";

const TYPING_PAUSE = 140;
const FIRST_RESULTS = 8;
const state = readState();
let families = [];
let relevance = { questions: [], needs: [] };
let everyInput = false;
let limit = FIRST_RESULTS;
let running = new AbortController();
let timer;

const family = () => families.find((one) => one.name === state.family);
const question = (more) => ({ family: state.family, duty: state.duty, pick: state.pick, lang: state.lang, units: state.units, locale: state.locale, ...more });
const asPick = (choice) => Object.fromEntries(Object.entries(choice).map(([name, value]) => [name, asText(value)]));

// Every change cancels what is under way, so a late reply can never overwrite a newer one.
function change(changes, { rebuild = false, pause = 0 } = {}) {
  Object.assign(state, changes);
  running.abort();
  running = new AbortController();
  clearTimeout(timer);
  if (rebuild) buildForm(family(), state.duty);
  writeState(state);
  byId("output").setAttribute("aria-busy", "true");
  timer = setTimeout(refresh, pause, running.signal);
}

const actions = {
  family(name) {
    limit = FIRST_RESULTS;
    change({ family: name, pick: {}, compare: [], why: null }, { rebuild: true });
  },
  choose: (choice) => change({ pick: asPick(choice), why: null }),
  toggle(name, text) {
    const { [name]: before, ...others } = state.pick;
    change({ pick: before === text ? others : { ...others, [name]: text } });
  },
  explain: (pick) => change({ why: pick }),
  repair(repair, pick) {
    const typed = Object.entries(repair.set).map(([name, value]) => {
      const text = typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
      return [name, /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text]; // 1.375 could be read as a thousand.
    });
    change({ duty: { ...state.duty, ...Object.fromEntries(typed) }, pick: asPick(pick), why: null }, { rebuild: true });
  },
  accept: (name, value) => change({ duty: { ...state.duty, [name]: String(value) } }, { rebuild: true }),
  compare(choice) {
    const others = state.compare.filter((pick) => packed(pick) !== packed(choice));
    change({ compare: others.length < state.compare.length ? others : [...others, asPick(choice)] });
  },
  more() {
    limit *= 4;
    change({});
  },
  start: (duty) => change({ duty: { ...duty }, pick: {}, compare: [], why: null }, { rebuild: true }),
};

function showFamilies(results, found) {
  const tabs = byId("families");
  fill(tabs, familyTabs(families, state.family, results, found, actions));
  const current = tabs.querySelector('[aria-pressed="true"]');
  tabs.scrollLeft += current.getBoundingClientRect().left - (tabs.clientWidth - current.clientWidth) / 2;
}

function announce(text) {
  byId("announcer").textContent = text;
  byId("jump").textContent = `${text} ↓`;
}

function showMessage(headline, ...body) {
  fill(byId("answer"), h("h2", {}, headline), body);
  for (const id of ["recommendation", "choices", "ranking", "comparison"]) fill(byId(id));
  showFamilies([]);
  byId("why").close();
  byId("jump").hidden = true;
  announce(headline);
}

function showStart(needs) {
  const { title, summary, examples } = family();
  showMessage(title, h("p", { class: "muted" }, summary), h("p", {}, say("page.start")),
    h("p", { id: "needs" }, h("strong", {}, `${say("page.needed")}: `), needs.map(titleOf).join(", ")),
    examples.length > 0 && [h("h3", {}, say("page.examples")), h("div", { class: "buttons" }, examples.map((example) =>
      h("button", { type: "button", class: "example", onclick: () => actions.start(example.duty) }, example.title)))]);
}

function showTrouble(error) {
  if (!(error instanceof Refused)) return showMessage(say("page.offline"));
  const elsewhere = annotate(error.problems);
  showMessage(say("page.fix"), elsewhere.map((problem) => h("p", { class: "fail" }, `${problem.field}: ${problem.msg}`)),
    elsewhere.length > 0 && h("button", { type: "button", onclick: () => dropUnknown(elsewhere) }, say("page.drop")));
}

// A link may name inputs or values that this family does not have.
function dropUnknown(problems) {
  const duty = Object.fromEntries(Object.entries(state.duty).filter(([name]) => !problems.some((problem) => problem.field === name)));
  change({ duty, pick: {}, compare: [], why: null, locale: null });
}

function reportButtons() {
  const save = (format) => download(question({ format })).catch(showTrouble);
  const copy = async ({ target }) => {
    await navigator.clipboard.writeText(location.href);
    target.textContent = say("page.copied");
  };
  return h("div", { class: "buttons" },
    h("button", { type: "button", class: "apply", id: "download", "data-key": "html", onclick: () => save("html") }, say("page.download")),
    h("button", { type: "button", "data-key": "md", onclick: () => save("md") }, say("page.download_md")),
    navigator.clipboard && h("button", { type: "button", "data-key": "copy", onclick: copy }, say("page.copy_link")));
}

function showAnswer(selection) {
  const [result] = selection.families;
  const part = selection.recommendation.configuration ?? result.feasible[0] ?? result.consult[0];
  const misses = () => [
    h("h2", { class: "none" }, `${MARKS.none} ${say("report.nothing")}`),
    h("p", {}, formula(result.message)),
    result.notes.map((note) => h("p", {}, note)),
    result.nearest.map((miss) => h("div", { class: "miss" }, h("h3", {}, miss.headline), explanation(miss, actions))),
  ];
  fill(byId("answer"), part ? bestOfFamily(result, part, selection.recommendation) : misses(), assumed(selection.duty, result.unused), reportButtons());
  fill(byId("ranking"), ranking(result, state.compare, actions));
  annotate([], selection.duty);
}

function showRecommendation({ recommendation: found, families: results, suggestions }) {
  showFamilies(results, found);
  fill(byId("recommendation"), overall(found, suggestions, families, state.family, actions));
  announce(`${MARKS[found.grade]} ${found.configuration?.designation ?? say("recommend.none")}`);
  byId("jump").hidden = false;
}

function showWhy(answer) {
  const dialog = byId("why");
  if (!answer) {
    if (!dialog.open) return;
    dialog.close();
    return byId("answer").focus(); // What opened the dialog has been redrawn since.
  }
  fill(dialog,
    h("div", { class: "heading" }, h("h2", { id: "why-title" }, answer.headline),
      h("button", { type: "button", "data-key": "close", onclick: () => dialog.close() }, say("page.close"))),
    explanation(answer, actions),
    answer.verdict === "consult" && h("button", { type: "button", onclick: () => actions.choose(answer.pick) }, say("page.pick_anyway")));
  if (!dialog.open) dialog.showModal();
}

async function refresh(signal) {
  const fresh = async (route, more) => {
    const answer = await ask(route, question(more), signal);
    signal.throwIfAborted();
    return answer;
  };
  try {
    const options = await fresh("options");
    relevance = options;
    showFields(relevance, everyInput);
    if (options.needs.length) {
      annotate([]);
      showStart(options.needs);
      // Beyond the first fields, the service's own words say why an input is needed.
      if (!options.needs.some((name) => family().inputs.find((input) => input.name === name).start)) await fresh("select", { limit: 0 });
    } else {
      const [everywhere, selection, why, ...compared] = await Promise.all([
        fresh("select", { family: null, pick: null, limit: 0 }).catch(() => null),
        fresh("select", { limit }), state.why && fresh("why-not", { pick: state.why }),
        ...state.compare.map((pick) => fresh("why-not", { pick })),
      ]);
      signal.throwIfAborted();
      showAnswer(selection);
      fill(byId("choices"), choices(family(), options, state.pick, actions));
      fill(byId("comparison"), comparison(compared.map((answer) => answer.configuration).filter(Boolean), actions));
      showWhy(why);
      showRecommendation(everywhere ?? selection);
    }
  } catch (error) {
    if (signal.aborted) return;
    showTrouble(error);
  }
  byId("output").setAttribute("aria-busy", "false");
}

async function load() {
  const { lang } = state;
  const [phrases, library] = await Promise.all([get(`wording/${lang}`), get(`api/v1/families?lang=${lang}`)]);
  if (lang !== state.lang) return;
  setWording(phrases);
  families = library.families;
  document.documentElement.lang = byId("lang").value = lang;
  byId("units").value = state.units;
  byId("families").setAttribute("aria-label", say("page.family"));
  for (const element of document.querySelectorAll("[data-say]")) element.textContent = say(element.dataset.say);
  change({ family: (family() ?? families[0]).name }, { rebuild: true });
}

byId("duty").addEventListener("input", ({ target }) => {
  const { [target.name]: _, ...others } = state.duty;
  change({ duty: target.value.trim() ? { ...others, [target.name]: target.value } : others }, { pause: TYPING_PAUSE });
});
byId("duty").addEventListener("submit", (event) => event.preventDefault());
byId("reset").addEventListener("click", () => actions.start({}));
byId("all-inputs").addEventListener("click", ({ target }) => {
  everyInput = !everyInput;
  target.setAttribute("aria-expanded", String(everyInput));
  showFields(relevance, everyInput);
});
byId("units").addEventListener("change", ({ target }) => change({ units: target.value }));
byId("lang").addEventListener("change", ({ target }) => {
  state.lang = target.value;
  load().catch(showTrouble);
});
byId("why").addEventListener("close", () => {
  if (state.why && !byId("why").open) change({ why: null });
});
byId("jump").addEventListener("click", () => {
  byId("recommendation").focus({ preventScroll: true });
  byId("recommendation").scrollIntoView();
});
new IntersectionObserver(([entry]) =>
  byId("jump").classList.toggle("passed", entry.isIntersecting || entry.boundingClientRect.top < 0),
{ rootMargin: "0px 0px -120px 0px" }).observe(byId("output"));
await load();
