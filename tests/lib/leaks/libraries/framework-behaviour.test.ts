// @vitest-environment jsdom
// The facts behind the entries of frameworks, each shown by the framework itself.
import { Application, Controller } from "@hotwired/stimulus";
import { useMountEffect, useUnmountEffect } from "@react-hookz/web";
import { LitElement } from "lit";
import { createRequire } from "node:module";
import path from "node:path";
import { createPinia, defineStore } from "pinia";
import { describe, expect, it, vi } from "vitest";
import * as vue from "vue";

const settled = () => new Promise((resolve) => setTimeout(resolve));
const from = (folder) => createRequire(path.join(import.meta.dirname, folder, "index.js"));

/** Mounts and unmounts what a function renders. */
function live(require, render) {
  const root = require("react-dom/client").createRoot(document.createElement("div"));
  const { createElement } = require("react");
  require("react-dom").flushSync(() => root.render(createElement(() => render(createElement))));
  root.unmount();
}

describe("React", () => {
  it.each([
    ["../../../support/react-18", ["DIV", null]],
    [".", ["DIV", "cleanup"]],
  ])("runs the function that a ref callback returns only from version 19 on (%s)", (folder, expected) => {
    const calls = [];
    const ref = (element) => (calls.push(element?.tagName ?? null), () => calls.push("cleanup"));
    const warnings = vi.spyOn(console, "error").mockImplementation(() => {});
    live(from(folder), (createElement) => createElement("div", { ref }));
    warnings.mockRestore();
    expect(calls).toEqual(expected);
  });

  it("`useUnmountEffect` is the cleanup, and `useMountEffect` drops the one that it is given", () => {
    const calls = [];
    live(from("."), () => {
      useMountEffect(() => () => calls.push("returned"));
      useUnmountEffect(() => calls.push("unmount"));
    });
    expect(calls).toEqual(["unmount"]);
  });
});

describe("Vue", () => {
  /** Mounts a component, lets its waits pass, and unmounts it. */
  async function livedWith(setup) {
    const app = vue.createApp({ setup: () => (setup(), () => null) });
    app.config.warnHandler = () => {};
    app.mount(document.createElement("div"));
    await settled();
    app.unmount();
  }

  it("neither stops a watcher nor runs a hook that comes after a wait", async () => {
    const [tide, calls] = [vue.ref(0), []];
    const warnings = vi.spyOn(console, "warn").mockImplementation(() => {});
    await livedWith(async () => {
      vue.watch(tide, () => calls.push("early watcher"), { flush: "sync" });
      await Promise.resolve();
      vue.watch(tide, () => calls.push("late watcher"), { flush: "sync" });
      vue.onUnmounted(() => calls.push("late hook"));
    });
    warnings.mockRestore();
    tide.value++;
    expect(calls).toEqual(["late watcher"]);
  });

  it("runs no hook of deactivation outside KeepAlive", async () => {
    const hook = vi.fn();
    await livedWith(() => vue.onDeactivated(hook));
    expect(hook).not.toHaveBeenCalled();
  });

  it("runs the cleanup of a watcher with `once` at once", () => {
    const cleanup = vi.fn();
    vue.watch(vue.ref(0), (now, old, onCleanup) => onCleanup(cleanup), { once: true, immediate: true });
    expect(cleanup).toHaveBeenCalledOnce();
  });

  it("has `onWatcherCleanup` from 3.5 on", () => {
    expect(["vue-3.4", "vue"].map((name) => "onWatcherCleanup" in from(".")(name))).toEqual([false, true]);
  });

  it("Pinia ends a subscription with its component, unless it is detached", async () => {
    const calls = [];
    const store = defineStore("basket", { state: () => ({ size: 0 }) })(createPinia());
    await livedWith(() => {
      store.$subscribe(() => calls.push("bound"), { flush: "sync" });
      store.$subscribe(() => calls.push("detached"), { flush: "sync", detached: true });
    });
    store.size++;
    expect(calls).toEqual(["detached"]);
  });
});

describe("an element that comes back", () => {
  async function addTwice(element) {
    for (const step of ["add", "remove", "add"]) {
      if (step === "add") document.body.append(element);
      else element.remove();
      await settled();
    }
  }

  it("gets no second `firstUpdated` from Lit", async () => {
    const firstUpdated = vi.fn();
    class Once extends LitElement {
      firstUpdated = firstUpdated;
    }
    customElements.define("lit-once", Once);
    await addTwice(new Once());
    expect(firstUpdated).toHaveBeenCalledOnce();
  });

  it("gets no second `initialize` from Stimulus", async () => {
    const calls = [];
    class Dial extends Controller {
      initialize = () => calls.push("initialize");
      connect = () => calls.push("connect");
    }
    const application = new Application();
    await application.start();
    application.register("dial", Dial);
    const element = document.createElement("p");
    element.dataset.controller = "dial";
    await addTwice(element);
    application.stop();
    expect(calls).toEqual(["initialize", "connect", "connect"]);
  });
});

it("the DOM's remover and Node's need the function", () => {
  expect(() => document.removeEventListener("a")).toThrow();
  expect(() => process.off("a")).toThrow();
});
