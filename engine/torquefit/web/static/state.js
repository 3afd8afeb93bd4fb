// The whole state lives in the address, so a selection can be shared.

const withPrefix = (query, prefix) =>
  Object.fromEntries([...query].filter(([key]) => key.startsWith(prefix)).map(([key, value]) => [key.slice(prefix.length), value]));
const unpacked = (text) => Object.fromEntries(new URLSearchParams(text));
export const asText = (value) => (value === null ? "none" : String(value));
export const packed = (pick) => new URLSearchParams(Object.entries(pick).map(([name, value]) => [name, asText(value)])).toString();

export function readState() {
  const query = new URLSearchParams(location.search);
  return {
    family: query.get("family"),
    lang: (query.get("lang") ?? navigator.language).startsWith("de") ? "de" : "en",
    units: query.get("units") === "us" ? "us" : "metric",
    locale: query.get("locale"),
    duty: withPrefix(query, "duty."),
    pick: withPrefix(query, "pick."),
    compare: query.getAll("compare").slice(0, 3).map(unpacked),
    why: query.has("why") ? unpacked(query.get("why")) : null,
  };
}

export function writeState(state) {
  const query = new URLSearchParams({ family: state.family, lang: state.lang });
  if (state.units !== "metric") query.set("units", state.units);
  if (state.locale) query.set("locale", state.locale);
  for (const part of ["duty", "pick"]) {
    for (const [name, value] of Object.entries(state[part])) query.set(`${part}.${name}`, value);
  }
  for (const pick of state.compare) query.append("compare", packed(pick));
  if (state.why) query.set("why", packed(state.why));
  history.replaceState(null, "", `?${query}`);
}
