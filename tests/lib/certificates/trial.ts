import crypto from "node:crypto";
import tls from "node:tls";
import forge from "node-forge";
import { applyEdits, lint } from "../../support/lint.ts";

const AsyncFunction = (async () => {}).constructor;
const HEADER = `import crypto from "node:crypto"; import tls from "node:tls"; import forge from "node-forge";\n`;

/** Runs a function body against the real libraries. What it throws is its result. */
export function run(body, scope = {}) {
  const names = { crypto, tls, forge, ...scope };
  return new AsyncFunction(...Object.keys(names), body)(...Object.values(names)).catch((error) => error);
}

/** What `rule` says of each function body: whether it reports it, and the body after its suggestion. */
export function judge(rule, bodies) {
  const lines = bodies.map((body) => `{ const trial = async () => { ${body} }; }`);
  const code = HEADER + lines.join("\n");
  const messages = lint(code, { [rule]: true }, { filename: "trials.js" });
  return bodies.map((_, index) => {
    const message = messages.find(({ line }) => line === index + 2);
    const edit = message?.suggestions?.[0].fix;
    const suggested = edit && /=> \{ (.*) \}; \}$/.exec(applyEdits(code, [edit]).split("\n")[index + 1])[1];
    return { reported: message !== undefined, suggested };
  });
}

/** Starts `server` on loopback, and tells whether `connect`, given its address, gets a greeting from it. */
export async function greets(server, connect) {
  server.on("secureConnection", (socket) => socket.on("error", () => {}).end("hello"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const client = await connect({ host: "127.0.0.1", port: server.address().port, servername: "site.test" });
    return await new Promise((resolve) => {
      let greeted = false;
      client.on("data", () => (greeted = true));
      client.on("error", () => {});
      client.on("close", () => resolve(greeted));
    });
  } finally {
    await new Promise((resolve) => server.close(resolve));
  }
}
