// Calls the service. Addresses are relative, so the page works wherever it is mounted.

export class Refused extends Error {
  constructor(problems) {
    super("refused");
    this.problems = problems;
  }
}

async function call(path, options) {
  const response = await fetch(path, options);
  if (response.ok) return response;
  throw new Refused((await response.json()).detail);
}

export const get = async (path) => (await call(path)).json();
const post = (route, body, signal) =>
  call(`api/v1/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });
export const ask = async (route, body, signal) => (await post(route, body, signal)).json();

export async function download(body) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await post("report", body)).blob());
  link.download = `torquefit-${body.family}.${body.format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
