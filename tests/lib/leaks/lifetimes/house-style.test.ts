// Remedies that follow what the code around them does, and cases that get none.
import { describe, expect, it } from "vitest";
import { lintFiles } from "../../../support/lint.ts";
import { PRELUDE, RULES, testLifetimes, testSuggestions } from "./samples.ts";

const ANGULAR = `import { Component, DestroyRef, inject, type OnDestroy } from "@angular/core";
import { takeUntilDestroyed } from "@angular/core/rxjs-interop";
import { interval, Subject, Subscription, takeUntil } from "rxjs";\n`;

testSuggestions(
  "remedies in Angular",
  {
    "a stream in a constructor needs no argument": [
      `@Component({})
export class A {
  constructor() {
    «outlivesOwner:interval(1).subscribe(work)»;
  }
}`,
      `@Component({})
export class A {
  constructor() {
    interval(1).pipe(takeUntilDestroyed()).subscribe(work);
  }
}`,
    ],
    "a later one gets the DestroyRef": [
      `@Component({})
export class A {
  ngOnInit() {
    «outlivesOwner:interval(1).subscribe(work)»;
  }
}`,
      `@Component({})
export class A {
  private readonly destroyRef = inject(DestroyRef);

  ngOnInit() {
    interval(1).pipe(takeUntilDestroyed(this.destroyRef)).subscribe(work);
  }
}`,
    ],
    "a class that is made with `new` cannot inject": [
      `@Component({})
export class A {
  ngOnInit() {
    «outlivesOwner:interval(1).subscribe(work)»;
  }
}
export const make = () => new A();`,
      `@Component({})
export class A implements OnDestroy {
  private subscription?: Subscription;

  ngOnInit() {
    this.subscription = interval(1).subscribe(work);
  }

  ngOnDestroy() {
    this.subscription?.unsubscribe();
  }
}
export const make = () => new A();`,
    ],
    "the class's own notifier": [
      `@Component({})
export class A {
  gone = new Subject<void>();
  ngOnInit() {
    interval(1).pipe(takeUntil(this.gone)).subscribe(work);
    «outlivesOwner:interval(2).subscribe(work)»;
  }
  ngOnDestroy() { this.gone.next(); }
}`,
      `@Component({})
export class A {
  gone = new Subject<void>();
  ngOnInit() {
    interval(1).pipe(takeUntil(this.gone)).subscribe(work);
    interval(2).pipe(takeUntil(this.gone)).subscribe(work);
  }
  ngOnDestroy() { this.gone.next(); }
}`,
    ],
    "a notifier that only completes": [
      `@Component({})
export class A {
  private gone = new Subject<void>();
  ngOnInit() { interval(1).pipe(takeUntil(«neverFired:this.gone»)).subscribe(work); }
  ngOnDestroy() {
    this.gone.complete();
  }
}`,
      `@Component({})
export class A {
  private gone = new Subject<void>();
  ngOnInit() { interval(1).pipe(takeUntil(this.gone)).subscribe(work); }
  ngOnDestroy() {
    this.gone.next();
    this.gone.complete();
  }
}`,
    ],
    "a bag that nothing ends": [
      `@Component({})
export class A {
  all = new Subscription();

  ngOnInit() {
    this.all.add(«outlivesOwner:interval(1).subscribe(work)»);
  }
}`,
      `@Component({})
export class A implements OnDestroy {
  all = new Subscription();

  ngOnInit() {
    this.all.add(interval(1).subscribe(work));
  }

  ngOnDestroy() {
    this.all.unsubscribe();
  }
}`,
    ],
  },
  ANGULAR,
);

testSuggestions(
  "remedies in the code's own style",
  {
    "an entry in the bag": [
      `export class A {
  private readonly ends: (() => void)[] = [];
  constructor() {
    this.ends.push(store.subscribe(work));
    «outlivesOwner:store.subscribe(later)»;
  }
  dispose() { for (const end of this.ends) end(); }
}`,
      `export class A {
  private readonly ends: (() => void)[] = [];
  constructor() {
    this.ends.push(store.subscribe(work));
    this.ends.push(store.subscribe(later));
  }
  dispose() { for (const end of this.ends) end(); }
}`,
    ],
    "the effect's signal": [
      `useEffect(() => {
  const controller = new AbortController();
  «outlivesOwner:window.addEventListener("a", work)»;
  return () => controller.abort();
});`,
      `useEffect(() => {
  const controller = new AbortController();
  window.addEventListener("a", work, { signal: controller.signal });
  return () => controller.abort();
});`,
    ],
    "a name from an event in capitals": [
      `useEffect(() => {
  «outlivesOwner:bus.on("SONGS_UPDATED", () => work())»;
});`,
      `useEffect(() => {
  const onSongsUpdated = () => work();
  bus.on("SONGS_UPDATED", onSongsUpdated);
  return () => {
    bus.off("SONGS_UPDATED", onSongsUpdated);
  };
});`,
    ],
    "a new teardown calls its base's": [
      `export class A extends LitElement {
  connectedCallback() {
    super.connectedCallback();
    «outlivesOwner:window.addEventListener("a", work)»;
  }
}`,
      `export class A extends LitElement {
  connectedCallback() {
    super.connectedCallback();
    window.addEventListener("a", work);
  }

  disconnectedCallback() {
    window.removeEventListener("a", work);
    super.disconnectedCallback();
  }
}`,
    ],
    "a removal of a new function gets the name of the one that was added": [
      `useEffect(() => {
  window.addEventListener("resize", () => work());
  return () => window.removeEventListener("resize", «freshListener:() => work()»);
});`,
      `useEffect(() => {
  const onResize = () => work();
  window.addEventListener("resize", onResize);
  return () => window.removeEventListener("resize", onResize);
});`,
    ],
    "a teardown that hides its base's": [
      `export class A extends LitElement {
  «hidesBase:disconnectedCallback»() {
    work();
  }
}`,
      `export class A extends LitElement {
  disconnectedCallback() {
    work();
    super.disconnectedCallback();
  }
}`,
    ],
    "a loop of frames": [
      `export class A {
  animate() {
    «outlivesOwner:requestAnimationFrame(this.animate.bind(this))»;
  }
  destroy() {
    work();
  }
}`,
      `export class A {
  private frame?: number;

  animate() {
    this.frame = requestAnimationFrame(this.animate.bind(this));
  }
  destroy() {
    if (this.frame) cancelAnimationFrame(this.frame);
    work();
  }
}`,
    ],
    "a bound copy becomes a field": [
      `export class A {
  constructor() {
    window.addEventListener("resize", this.draw.bind(this));
  }
  draw() {}
  dispose() {
    window.removeEventListener("resize", «copyWasAdded:this.draw»);
  }
}`,
      `export class A {
  private readonly onResize = this.draw.bind(this);

  constructor() {
    window.addEventListener("resize", this.onResize);
  }
  draw() {}
  dispose() {
    window.removeEventListener("resize", this.onResize);
  }
}`,
    ],
  },
  'import { LitElement } from "lit"; import { useEffect } from "react";\n',
);

describe("no remedy where an edit would only silence the report, or do harm", () => {
  const SAMPLES = {
    "a field would keep only the last of several": `export class A {
      #all = new Map<string, unknown>();
      register(key: string) { const timer = setInterval(work, 10); this.#all.set(key, timer); }
      dispose() {} }`,
    "a subscription for each value": `@Component({}) export class A {
      ngOnInit() { interval(1).pipe(takeUntil(interval(9))).subscribe(() => { interval(2).subscribe(work); }); } }`,
    "a start after a wait": `import { useEffect } from "react";
      useEffect(() => { void later().then(() => { window.addEventListener("a", work); }); });`,
    "a directive has no `this`": `import type { Directive } from "vue";
      export default { mounted(el: Element) { const hide = () => el.remove(); document.addEventListener("a", hide); }, unmounted() {} };`,
    "what only a first update starts": `import { LitElement } from "lit";
      export class A extends LitElement { firstUpdated() { window.addEventListener("a", work); } }`,
  };
  const files = Object.fromEntries(
    Object.values(SAMPLES).map((code, index) => [`a${index}.ts`, ANGULAR + PRELUDE + code]),
  );
  let results;

  it.each(Object.keys(SAMPLES).map((name, index) => [name, index]))("%s", (_, index) => {
    results ??= lintFiles(files, { ...RULES, "no-suspected-leak": true });
    const messages = results[`a${index}.ts`];
    expect(messages).not.toEqual([]);
    expect(messages.flatMap(({ suggestions = [] }) => suggestions)).toEqual([]);
  });
});

testLifetimes(
  "remedies in JavaScript",
  {
    "the result of adding a listener": [
      `useEffect(() => {
  const scroll = window.addEventListener("scroll", () => work());
  return () => window.removeEventListener("scroll", «resultRemoved:scroll»);
});`,
      undefined,
      `useEffect(() => {
  const scroll = () => work();
  window.addEventListener("scroll", scroll);
  return () => window.removeEventListener("scroll", scroll);
});`,
    ],
  },
  { header: 'import { useEffect } from "react";', extension: "jsx" },
);

testSuggestions(
  "remedies under KeepAlive",
  {
    "what each activation starts, the deactivation ends": [
      `export function useA() {
  onActivated(() => {
    «outlivesOwner:bus.on("a", work)»;
  });
  onDeactivated(() => {
    work();
  });
}`,
      `export function useA() {
  onActivated(() => {
    bus.on("a", work);
  });
  onDeactivated(() => {
    bus.off("a", work);
    work();
  });
}`,
    ],
  },
  'import { onActivated, onDeactivated } from "vue";\n',
);
