import type { CatalogEntry } from "./entry.ts";

const puppeteer = ["puppeteer", "puppeteer-core"];
const playwright = ["playwright", "playwright-core", "@playwright/test"];
const closing = { isAsync: true } as const;
/** These read what the object remembers, and ask the browser nothing. */
const workWhenClosed = [
  "url",
  "video",
  "context",
  "browser",
  "browserContext",
  "process",
  "version",
  "pages",
  "contexts",
  "viewport",
  "viewportSize",
  "mainFrame",
  "frames",
  "target",
  "wsEndpoint",
];

const launchers = (...methods: string[]): string[] =>
  methods.flatMap((method) => ["BrowserType", "chromium", "firefox", "webkit"].map((owner) => `${owner}.${method}`));

/** The libraries that drive a browser. */
export const browserCatalog: readonly CatalogEntry[] = [
  {
    libraries: puppeteer,
    startedBy: ["launch", "PuppeteerNode.launch"],
    types: ["Browser"],
    endedBy: { methods: ["close"] },
    closing,
    methods: { takeOver: ["disconnect"], share: ["wsEndpoint"], workWhenClosed },
  },
  {
    libraries: puppeteer,
    startedBy: ["connect", "Puppeteer.connect", "PuppeteerNode.connect"],
    endedBy: { methods: ["disconnect", "close"] },
    closing: { isAsync: true, sparesChildren: true },
    methods: { workWhenClosed },
  },
  {
    libraries: [...puppeteer, ...playwright],
    startedBy: ["Browser.newPage", "BrowserContext.newPage"],
    types: ["Page"],
    endedBy: { methods: ["close"], parent: true },
    closing,
    methods: { workWhenClosed },
  },
  {
    libraries: [...puppeteer, ...playwright],
    startedBy: ["Browser.createBrowserContext", "Browser.newContext"],
    types: ["BrowserContext"],
    endedBy: { methods: ["close"], parent: true },
    closing,
    methods: { workWhenClosed },
  },
  {
    libraries: [...puppeteer, ...playwright],
    startedBy: [
      "Page.createCDPSession",
      "Target.createCDPSession",
      "BrowserContext.newCDPSession",
      "Browser.newBrowserCDPSession",
    ],
    types: ["CDPSession"],
    endedBy: { methods: ["detach"], parent: true },
    closing,
    // Emulation and interception last only while the session is attached.
    worksInBackground: true,
  },
  {
    libraries: playwright,
    startedBy: [
      ...launchers("launch", "launchPersistentContext", "connect", "connectOverCDP"),
      "Electron.launch",
      "_electron.launch",
    ],
    types: ["Browser"],
    endedBy: { methods: ["close"] },
    closing,
    methods: { workWhenClosed },
  },
  {
    libraries: playwright,
    startedBy: launchers("launchServer"),
    types: ["BrowserServer"],
    endedBy: { methods: ["close", "kill"] },
    closing,
    methods: { share: ["wsEndpoint"], workWhenClosed },
  },
  {
    libraries: playwright,
    startedBy: ["APIRequest.newContext", "request.newContext"],
    endedBy: { methods: ["dispose"] },
    closing,
  },
];
