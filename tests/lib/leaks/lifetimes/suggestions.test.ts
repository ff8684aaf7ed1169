import { testSuggestions } from "./samples.ts";

testSuggestions(
  "suggestions in React",
  {
    "an inline listener gets a name, a type and a cleanup": [
      `useEffect(() => {
  «outlivesOwner:window.addEventListener»("keydown", (event) => {
    work(event.key);
  }, true);
}, []);`,
      `useEffect(() => {
  const onKeyDown = (event: KeyboardEvent) => {
    work(event.key);
  };
  window.addEventListener("keydown", onKeyDown, true);
  return () => window.removeEventListener("keydown", onKeyDown, true);
}, []);`,
    ],
    "a line joins the cleanup that is there": [
      `useEffect(() => {
  «outlivesOwner:setInterval(work, 10)»
  return () => work()
})`,
      `useEffect(() => {
  const interval = setInterval(work, 10)
  return () => {
    clearInterval(interval)
    work()
  }
})`,
    ],
    "a ref's element is kept for the cleanup": [
      `export function useA(ref: { current: Element | null }) {
  useEffect(() => {
    if (ref.current) {
      «outlivesOwner:ref.current.addEventListener("a", work)»;
    }
  });
}`,
      `export function useA(ref: { current: Element | null }) {
  useEffect(() => {
    if (ref.current) {
      const target = ref.current;
      target.addEventListener("a", work);
      return () => target.removeEventListener("a", work);
    }
  });
}`,
    ],
    "a timer in a ref gets an effect of its own": [
      `export function useA() {
  const id = useRef(0);
  return <b onClick={() => { id.current = «outlivesOwner:window.setInterval(work)»; }} />;
}`,
      `export function useA() {
  const id = useRef(0);
  useEffect(() => () => window.clearInterval(id.current), []);
  return <b onClick={() => { id.current = window.setInterval(work); }} />;
}`,
    ],
    "a class gets its unmount method": [
      `export class A extends Component {
  componentDidMount() {
    «outlivesOwner:store.subscribe(work)»;
  }
}`,
      `export class A extends Component {
  private unsubscribe?: () => void;

  componentDidMount() {
    this.unsubscribe = store.subscribe(work);
  }

  componentWillUnmount() {
    this.unsubscribe?.();
  }
}`,
    ],
  },
  'import { Component, useEffect, useRef } from "react";\n',
);

testSuggestions("suggestions elsewhere", {
  "a Vue hook is imported": [
    `import { onMounted } from "vue";
export function useA() {
  onMounted(() => {
    «outlivesOwner:bus.on("a", work)»;
  });
}`,
    `import { onMounted, onUnmounted } from "vue";
export function useA() {
  onMounted(() => {
    bus.on("a", work);
  });
  onUnmounted(() => {
    bus.off("a", work);
  });
}`,
  ],
  "an inline listener becomes a field": [
    `export class A {
  constructor() {
    «outlivesOwner:window.addEventListener("resize", () => work(this))»;
  }
  dispose() {
    work();
  }
}`,
    `export class A {
  private readonly onResize = () => work(this);

  constructor() {
    window.addEventListener("resize", this.onResize);
  }
  dispose() {
    window.removeEventListener("resize", this.onResize);
    work();
  }
}`,
  ],
  "a race clears its timer on both outcomes": [
    `export function f() {
  const late = new Promise((_, fail) => «outlivesPromise:setTimeout(fail, 5000)»);
  return Promise.race([later(), late]);
}`,
    `export function f() {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((_, fail) => (timer = setTimeout(fail, 5000)));
  return Promise.race([later(), late]).finally(() => clearTimeout(timer));
}`,
  ],
});
