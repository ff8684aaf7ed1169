// Renders each component on a server, where there is no window. Prints the names of those that fail.
import { compile } from "svelte/compiler";
import { render } from "svelte/server";
import { createSSRApp } from "vue";
import { compileScript, parse } from "vue/compiler-sfc";
import { renderToString } from "vue/server-renderer";
import { finish, fromReact, kindOf, loadComponent, names, recordTimers } from "./stage.js";

const [react, reactServer] = ["react", "react-dom/server"].map(fromReact);
recordTimers();

const COMPILERS = {
  ".vue": (text, id) => compileScript(parse(text).descriptor, { id, inlineTemplate: true }).content,
  ".svelte": (text) => compile(text, { generate: "server" }).js.code,
};
const RENDERERS = {
  react: (View) => reactServer.renderToString(react.createElement(View)),
  vue: (View) => renderToString(createSSRApp(View)),
  svelte: (View) => render(View).body,
};

const failed = [];
for (const [id, name] of names.entries()) {
  try {
    await RENDERERS[kindOf(name)]?.(await loadComponent(name, id, COMPILERS));
  } catch {
    failed.push(name);
  }
}
finish(failed);
