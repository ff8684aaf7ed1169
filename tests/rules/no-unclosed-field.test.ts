import rule from "../../rules/no-unclosed-field.ts";
import { at, testRule } from "../support/rule-tester.ts";

function fault(code, site, data, method, line) {
  const output = method && code.replace(`${method}() {`, (opening) => opening + line);
  const suggestions = method ? [{ messageId: "closeInMethod", data: { method }, output }] : [];
  const place = method ? `\`${method}()\`` : "the method that closes this class";
  return { code, errors: [{ messageId: "unclosedField", data: { ...data, place }, suggestions, ...at(code, site) }] };
}

testRule(rule, {
  valid: ["class A { constructor(private s: WebSocket) {} }", "class A { s = new Missing(); t: any = this.s.open(); }"],
  invalid: [
    fault("class A { s = new WebSocket(''); }", "new WebSocket('')", {
      name: "this.s",
      closed: "closed",
      close: "this.s.close()",
    }),
    fault(
      `import { open, type FileHandle } from "node:fs/promises";
class Log {
  #file?: FileHandle;
  async start() {
    this.#file = await open("log");
  }
  async close() {
    this.#file = undefined;
  }
}`,
      'open("log")',
      { name: "this.#file", closed: "closed", close: "this.#file.close()" },
      "close",
      "\n    await this.#file?.close();",
    ),
    fault(
      "class Clock {\n  id = window.setInterval(alert);\n  [Symbol.dispose]() {}\n}",
      "window.setInterval(alert)",
      { name: "this.id", closed: "cleared", close: "clearInterval(this.id)" },
      "[Symbol.dispose]",
      "\n    window.clearInterval(this.id);\n  ",
    ),
  ],
});
