import { testGrades } from "./samples.ts";

const mixin = (setUp, teardown, body = "") =>
  `export function extend(api: any, model: any) { const onKey = () => work(); function init() { ${setUp}; } api.init = init; api.${teardown} = () => { ${body} }; }`;

testGrades("a listener that its file never removes", {
  "beside a final teardown": [
    mixin('«suspect:model.canvas.addEventListener("lost", () => work())»', "destroy"),
    "Nothing in this file removes this listener from `model.canvas`",
  ],
  "with a name, beside a function that may only pause": mixin(
    '«suspect:model.canvas.addEventListener("keyup", onKey)»',
    "stopAll",
  ),
  "with no name, beside such a function": mixin('model.canvas.addEventListener("lost", () => work())', "stopAll"),
  "where nothing is named for an end": mixin('model.canvas.addEventListener("keyup", onKey)', "render"),
  "though another target loses all of its listeners": mixin(
    '«suspect:model.map.on("move", () => work())»',
    "destroy",
    'model.layer.off("move");',
  ),
  "removed by its name": mixin(
    'model.canvas.addEventListener("keyup", onKey)',
    "destroy",
    'model.canvas.removeEventListener("keyup", onKey);',
  ),
  "on a target that is ended": mixin('model.map.on("move", () => work())', "destroy", "model.map.remove();"),
});

testGrades("a timeout with no owner", {
  "whose delay is worked out":
    "export function retry(tries: number) { «suspect:setTimeout(() => retry(tries + 1), 1000 * 2 ** tries)»; }",
  "whose delay is a short constant": "const PAUSE = 50; export function soon() { setTimeout(work, PAUSE); }",
  "that only sleeps": "export const sleep = (ms: number) => new Promise((done) => { setTimeout(done, ms); });",
  "whose token is kept beside one that is cleared": `let save: any, ping: any;
    export function start() { save = «suspect:setTimeout(work, 10)»; ping = setTimeout(work, 10); }
    export function pong() { clearTimeout(ping); }`,
});

testGrades("a listener that removes itself", {
  "goes with its owner's own target": `export class Player {
    #audio = new Audio();
    load() { const ready = () => this.#audio.removeEventListener("canplay", ready); this.#audio.addEventListener("canplay", ready); }
    dispose() { this.#audio.removeEventListener("ended", work); }
  }`,
});

testGrades("a signal that is connected to", {
  "outlives an object with a teardown": `declare const changed: { connect(slot: () => void): boolean; disconnect(slot: () => void): boolean };
    export class Panel { constructor() { «outlivesOwner:changed.connect(() => work(this))»; } dispose() {} }`,
});

testGrades("what goes with something else", {
  "a listener on the window of an iframe": `export class Preview {
    #frame = document.createElement("iframe");
    constructor() { «suspect:this.#frame.contentWindow!.addEventListener("focus", () => work(this))»; }
    dispose() {}
  }`,
  "an adapter that an application is told to use": `declare class Adapter { send(): void; dispose(): void }
    export function setUp(app: { useAdapter(adapter: { send(): void }): void }) { app.useAdapter(new Adapter()); }`,
});
