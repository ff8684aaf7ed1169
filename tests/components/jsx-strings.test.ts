import { expect, it } from "vitest";
import { code } from "../support/marked.ts";
import { brief, projectOf, throughCommand } from "./hosts.ts";

const SCRIPT = code`<script>
import { html } from "./ui.js";
/** @param {{ level: number }} props */
const Gauge = ({ level }) => html´<meter value=#{level} />´;
export const misspelt = html´<#{Gauge} levle=#{3} />´;
export const mistyped = html´<#{Gauge} level="3" />´;
export const unchecked = html´<#{Gauge} level=#{Math.random() ? 3 : null} />´;
</script>`;

it("checks the props in the templates of a component's script, which tsc does not check", async () => {
  const folder = projectOf({ "ui.js": 'export { html } from "htm/preact";', "a.vue": SCRIPT, "a.svelte": SCRIPT });
  const results = await throughCommand(folder, ["a.vue", "a.svelte"]);
  const expected = ["5 no-missing-props", "5 no-unknown-props", "6 no-mistyped-props"];
  expect([brief(results["a.vue"]), brief(results["a.svelte"])]).toEqual([expected, expected]);
});
