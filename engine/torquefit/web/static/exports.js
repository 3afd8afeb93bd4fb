// Copies the order text or the link, and downloads reports. None of this works while the answer is out of date.
import { post, save } from "./api.js";
import { announce, button, byId, h, say } from "./dom.js";
import { session } from "./session.js";
import { state } from "./state.js";

async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Without TLS there is no clipboard API, but the older copy command still works on a click.
  const give = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", give, { once: true });
  if (!document.execCommand("copy")) throw new Error("not copied");
}

export const copyButton = (key, label, text) => button(key, "", async ({ currentTarget }) => {
  if (!session.answer) return;
  const said = await copy(text()).then(() => say("page.copied"), () => say("page.not_copied"));
  currentTarget.textContent = said;
  announce(said);
}, label);

async function download(format, more = {}) {
  if (!session.answer) return;
  const { form: { family }, answer: { duty } } = session;
  const { pick, lang, units, locale } = state;
  try {
    const response = await post("api/v1/report", { duty, lang, units, locale, format, ...family && { family, pick }, ...more });
    save(await response.blob(), `torquefit${family ? `-${family}` : ""}.${format}`);
  } catch {
    byId("report-fault")?.replaceChildren(say("page.no_report"));
  }
}

const formats = () => [...session.form.has_pdf ? ["pdf"] : [], "html", "md"];

export const replacementButtons = () => h("div", { class: "buttons" }, formats().map((format) =>
  button(`replace ${format}`, "", () => download(format, { kind: "replace", marking: state.installed }), say(`page.download_${format}`))));

export function reportButtons(hasDrawing) {
  return [
    h("div", { class: "buttons" },
      [...formats(), ...hasDrawing ? ["step"] : []].map((format, index) => button(format, index ? "" : "primary", () => download(format), say(`page.download_${format}`))),
      copyButton("link", say("page.copy_link"), () => location.href)),
    h("p", { id: "report-fault", class: "fail", role: "alert" }),
  ];
}
