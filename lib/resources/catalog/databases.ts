import type { CatalogEntry } from "./entry.ts";

const isAsync = { isAsync: true } as const;

const pg: CatalogEntry[] = [
  {
    libraries: ["pg"],
    startedBy: ["Pool.connect"],
    unless: "callback",
    types: ["PoolClient"],
    // Its type has `end()` too, but that does not free the pool's slot.
    endedBy: { methods: ["release"] },
    closing: { isOnce: true, abandonsWork: true },
  },
  {
    libraries: ["pg"],
    startedBy: ["Client"],
    types: ["Client"],
    endedBy: { methods: ["end"] },
    closing: { isAsync: true, abandonsWork: true },
    methods: { open: ["connect"] },
  },
  {
    libraries: ["pg"],
    startedBy: ["Pool"],
    types: ["Pool"],
    endedBy: { methods: ["end"] },
    closing: { isAsync: true, isOnce: true },
    methods: {},
    lifetime: "longLived",
  },
];

const mysqlDrivers = ["mysql2", "mysql2/promise"];
const getConnection = ["Pool.getConnection", "PoolCluster.getConnection", "PoolNamespace.getConnection"];
const mysql: CatalogEntry[] = [
  {
    libraries: mysqlDrivers,
    startedBy: getConnection,
    unless: "callback",
    types: ["PoolConnection"],
    endedBy: { methods: ["release", "destroy", "end"], ownerMethods: ["releaseConnection"] },
    closing: { abandonsWork: true },
  },
  {
    libraries: mysqlDrivers,
    startedBy: ["createConnection"],
    types: ["Connection"],
    endedBy: { methods: ["end", "destroy"] },
    closing: isAsync,
    methods: { open: ["connect"], takeOver: ["promise"] },
  },
  {
    libraries: mysqlDrivers,
    startedBy: ["createPool", "createPoolCluster"],
    types: ["Pool"],
    endedBy: { methods: ["end"] },
    closing: isAsync,
    methods: { takeOver: ["promise"] },
    lifetime: "longLived",
  },
];

const mongodb: CatalogEntry[] = [
  {
    libraries: ["mongodb"],
    startedBy: ["MongoClient", "static MongoClient.connect"],
    types: ["MongoClient"],
    endedBy: { methods: ["close"] },
    closing: { isAsync: true, isDisposer: true },
    methods: { open: ["connect"], reopen: ["connect"], workWhenClosed: "all" },
  },
  {
    libraries: ["mongodb"],
    startedBy: ["MongoClient.startSession"],
    types: ["ClientSession"],
    endedBy: { methods: ["endSession"], parent: true },
    closing: { isAsync: true, isDisposer: true },
  },
  {
    libraries: ["mongodb"],
    startedBy: ["MongoClient.watch", "Db.watch", "Collection.watch"],
    types: ["ChangeStream"],
    endedBy: { methods: ["close"], iterating: true, parent: true },
    closing: isAsync,
    methods: { takeOver: ["stream"] },
    worksInBackground: true,
  },
];

export const databaseCatalog: readonly CatalogEntry[] = [
  ...pg,
  ...mysql,
  ...mongodb,
  { libraries: ["better-sqlite3"], startedBy: ["default"], types: ["Database"], endedBy: { methods: ["close"] } },
];
