// How a check is shown: in words, or as a bar.
import { formula, h, marked } from "./dom.js";

export const finding = (item) =>
  h("div", { class: `finding ${item.status}` }, h("strong", {}, marked(item.status, item.title)),
    h("p", {}, formula(item.text), " ", h("small", {}, item.source)));

export function bar(meter) {
  const level = h("span", { class: meter.status });
  level.style.width = `${Math.min(meter.share, 1) * 100}%`;
  return h("span", { class: "meter" }, h("span", { class: "bar", "aria-hidden": "true" }, level), h("span", {}, meter.text));
}
