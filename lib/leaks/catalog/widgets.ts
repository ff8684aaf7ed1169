import type { ResourceKind } from "../model/kind.ts";
import type { CatalogEntry } from "./entry.ts";

/** A widget, which draws and listens until `closer` is called. */
const endedBy = (closer: string, ...lookups: string[]): ResourceKind => ({
  endedBy: { methods: [closer], lookups },
  methods: { workWhenClosed: "all" },
  lifetime: "longLived",
  worksInBackground: true,
});

const inVscode = (owner: string, ...names: string[]): Pick<CatalogEntry, "libraries" | "startedBy"> => ({
  libraries: ["vscode"],
  startedBy: names.map((name) => `${owner}.${name}`),
});

const monaco = { libraries: ["monaco-editor"], inSubpaths: true };
const three = { libraries: ["three"], inSubpaths: true };

/** Charts, maps, editors, and what an editor's extension shows. */
export const widgetCatalog: readonly CatalogEntry[] = [
  { libraries: ["chart.js", "chart.js/auto"], startedBy: ["Chart", "default"], ...endedBy("destroy", "getChart") },
  {
    libraries: ["echarts", "echarts/core"],
    startedBy: ["init"],
    ...endedBy("dispose", "getInstanceByDom", "getInstanceById"),
  },
  { libraries: ["leaflet"], startedBy: ["map", "Map"], ...endedBy("remove") },
  {
    ...monaco,
    startedBy: ["editor.create", "editor.createDiffEditor", "editor.createWebWorker"],
    ...endedBy("dispose", "getEditors", "getDiffEditors"),
  },
  // A model throws once it is disposed.
  { ...monaco, startedBy: ["editor.createModel"], ...endedBy("dispose", "getModel", "getModels"), methods: {} },
  {
    ...three,
    startedBy: [
      "WebGLRenderer",
      "WebGPURenderer",
      "RenderTarget",
      "WebGLRenderTarget",
      "WebGLCubeRenderTarget",
      "PMREMGenerator",
      "EffectComposer",
    ],
    ...endedBy("dispose"),
  },
  {
    ...three,
    startedBy: ["Orbit", "Map", "Trackball", "Fly", "FirstPerson", "PointerLock", "Arcball", "Drag", "Transform"].map(
      (name) => `${name}Controls`,
    ),
    ...endedBy("dispose"),
    endedBy: { methods: ["dispose", "disconnect"] },
  },
  {
    ...inVscode("window", "createInputBox", "createQuickPick"),
    endedBy: { methods: ["dispose"] },
    closing: { whenDone: "$.onDidHide(() => $.dispose())" },
    methods: { failSafely: "all", workWhenClosed: "all" },
    worksInBackground: true,
  },
  {
    ...inVscode(
      "window",
      "createOutputChannel",
      "createStatusBarItem",
      "createTextEditorDecorationType",
      "createTreeView",
    ),
    ...endedBy("dispose"),
  },
  { ...inVscode("workspace", "createFileSystemWatcher"), ...endedBy("dispose") },
  { ...inVscode("languages", "createDiagnosticCollection", "createLanguageStatusItem"), ...endedBy("dispose") },
  {
    libraries: ["vscode"],
    startedBy: ["CancellationTokenSource"],
    ...endedBy("dispose"),
    lifetime: "optional",
    worksInBackground: false,
  },
];
