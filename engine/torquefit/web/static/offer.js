// A shop's offer for a part: its price, its stock and its article number.
import { h } from "./dom.js";

export const offer = (found) => found && h("p", { id: "offer" },
  h("strong", {}, found.price), " ", h("span", {}, [...found.delivery, found.article].filter(Boolean).join(" · ")));

export const briefOffer = (found) => found && h("small", { class: "price" }, [found.price, ...found.delivery.slice(0, 1)].join(" · "));
