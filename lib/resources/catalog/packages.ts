import type { CatalogEntry } from "./entry.ts";

const pg = ["pg"];
const mysql = ["mysql2", "mysql2/promise"];
const mongodb = ["mongodb"];
const mutex = ["async-mutex"];
const puppeteer = ["puppeteer", "puppeteer-core"];
const playwright = ["playwright", "playwright-core", "@playwright/test"];
const openTelemetry = ["@opentelemetry/api"];

const closes = { methods: ["close"], closesAsync: true } as const;
const pool = { methods: ["end"], closesAsync: true, lifetime: "longLived" } as const;
const releaser = { callable: true, pairedMethods: ["release"], usableWhenClosed: true } as const;

export const packageCatalog: readonly CatalogEntry[] = [
  {
    libraries: pg,
    acquire: ["Pool.connect"],
    types: ["PoolClient"],
    // Its type has `end()` too, but that does not free the pool's slot.
    methods: ["release"],
    closesOnce: true,
    abandonsWork: true,
    hasCallbackForm: true,
  },
  { libraries: pg, acquire: ["Client"], types: ["Client"], methods: ["end"], closesAsync: true },
  { libraries: pg, acquire: ["Pool"], types: ["Pool"], ...pool, closesOnce: true },

  {
    libraries: mysql,
    acquire: ["Pool.getConnection", "PoolCluster.getConnection", "PoolNamespace.getConnection"],
    types: ["PoolConnection"],
    methods: ["release", "destroy", "end"],
    ownerMethods: ["releaseConnection"],
    abandonsWork: true,
    hasCallbackForm: true,
  },
  {
    libraries: mysql,
    acquire: ["createConnection"],
    types: ["Connection"],
    methods: ["end", "destroy"],
    takers: ["promise"],
    closesAsync: true,
  },
  { libraries: mysql, acquire: ["createPool", "createPoolCluster"], types: ["Pool"], ...pool, takers: ["promise"] },

  {
    libraries: mongodb,
    acquire: ["MongoClient", "static MongoClient.connect"],
    types: ["MongoClient"],
    ...closes,
    disposable: true,
    usableWhenClosed: true,
  },
  {
    libraries: mongodb,
    acquire: ["MongoClient.startSession"],
    types: ["ClientSession"],
    methods: ["endSession"],
    closesAsync: true,
    disposable: true,
    endsWithParent: true,
  },
  {
    libraries: mongodb,
    acquire: ["MongoClient.watch", "Db.watch", "Collection.watch"],
    types: ["ChangeStream"],
    ...closes,
    takers: ["stream"],
    closedByIteration: true,
    endsWithParent: true,
    worksInBackground: true,
  },

  { libraries: ["better-sqlite3"], acquire: ["default"], types: ["Database"], methods: ["close"] },

  { libraries: mutex, acquire: ["Mutex.acquire", "MutexInterface.acquire"], ...releaser },
  { libraries: mutex, acquire: ["Semaphore.acquire", "SemaphoreInterface.acquire"], path: ["1"], ...releaser },

  {
    libraries: puppeteer,
    acquire: ["launch", "PuppeteerNode.launch"],
    types: ["Browser"],
    ...closes,
    takers: ["disconnect"],
  },
  {
    libraries: puppeteer,
    acquire: ["connect", "Puppeteer.connect", "PuppeteerNode.connect"],
    methods: ["disconnect", "close"],
    closesAsync: true,
  },
  {
    libraries: [...puppeteer, ...playwright],
    acquire: ["Browser.newPage", "BrowserContext.newPage"],
    types: ["Page"],
    ...closes,
    endsWithParent: true,
  },
  {
    libraries: [...puppeteer, ...playwright],
    acquire: ["Browser.createBrowserContext", "Browser.newContext"],
    types: ["BrowserContext"],
    ...closes,
    endsWithParent: true,
  },
  {
    libraries: puppeteer,
    acquire: ["Page.createCDPSession", "Target.createCDPSession"],
    types: ["CDPSession"],
    methods: ["detach"],
    closesAsync: true,
    endsWithParent: true,
    // Emulation and interception last only while the session is attached.
    worksInBackground: true,
  },
  {
    libraries: playwright,
    acquire: ["launch", "launchPersistentContext", "launchServer", "connect", "connectOverCDP"].flatMap((method) =>
      ["BrowserType", "chromium", "firefox", "webkit"].map((owner) => `${owner}.${method}`),
    ),
    types: ["Browser"],
    ...closes,
  },
  {
    libraries: playwright,
    acquire: ["APIRequest.newContext", "request.newContext"],
    methods: ["dispose"],
    closesAsync: true,
  },

  { libraries: openTelemetry, acquire: ["Tracer.startSpan"], types: ["Span"], methods: ["end"] },
  { libraries: openTelemetry, acquire: ["Tracer.startActiveSpan"], methods: ["end"], givenToCallback: true },
];

/** Packages whose values can be disposed but need not be: spies, subscriptions, tensors, an editor's registrations. */
export const SELF_MANAGED =
  /^(vitest|@vitest\/.*|jest|jest-mock|@jest\/.*|sinon|rxjs|vscode|monaco-editor.*|@tensorflow\/.*)$/;
