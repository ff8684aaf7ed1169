import type { ResourceKind } from "../model/kind.ts";
import type { CatalogEntry } from "./entry.ts";

/** A widget, which draws and listens until `closer` is called. */
const endedBy = (closer: string, lookup?: string): ResourceKind => ({
  endedBy: { methods: [closer], lookup },
  methods: { workWhenClosed: "all" },
  lifetime: "longLived",
  worksInBackground: true,
});

const inVscode = (owner: string, ...names: string[]): Pick<CatalogEntry, "libraries" | "startedBy"> => ({
  libraries: ["vscode"],
  startedBy: names.map((name) => `${owner}.${name}`),
});

/** Charts, maps, editors, and what an editor's extension shows. */
export const widgetCatalog: readonly CatalogEntry[] = [
  { libraries: ["chart.js", "chart.js/auto"], startedBy: ["Chart", "default"], ...endedBy("destroy", "getChart") },
  { libraries: ["echarts", "echarts/core"], startedBy: ["init"], ...endedBy("dispose", "getInstanceByDom") },
  { libraries: ["leaflet"], startedBy: ["map", "Map"], ...endedBy("remove") },
  {
    libraries: ["monaco-editor"],
    startedBy: ["editor.create", "editor.createDiffEditor", "editor.createModel"],
    ...endedBy("dispose"),
  },
  {
    libraries: ["three"],
    startedBy: ["WebGLRenderer", "WebGPURenderer", "WebGLRenderTarget", "PMREMGenerator", "OrbitControls"],
    ...endedBy("dispose"),
  },

  {
    ...inVscode("window", "createInputBox", "createQuickPick"),
    endedBy: { methods: ["dispose"] },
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
