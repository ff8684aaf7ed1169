import type { CatalogEntry } from "./entry.ts";

const isAsync = { isAsync: true } as const;

/** A client or a pool, which an application may keep for good. */
const client = { lifetime: "longLived", servesRequests: true } as const;

const pg: CatalogEntry[] = [
  {
    libraries: ["pg"],
    startedBy: ["Pool.connect"],
    unless: "callback",
    types: ["PoolClient"],
    // Its type has `end()` too, but that does not free the pool's slot.
    endedBy: { methods: ["release"] },
    closing: { isOnce: true, abandonsWork: true, sparesChildren: true },
  },
  {
    libraries: ["pg"],
    startedBy: ["Pool.connect"],
    when: { parameters: 3 },
    arrives: { asParameter: 2 },
    endedBy: { calling: true, pairedMethods: ["release"] },
    methods: { workWhenClosed: "all" },
  },
  { libraries: ["pg"], startedBy: ["Pool.connect"], arrives: { asParameter: 1 }, endedBy: { methods: ["release"] } },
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
    ...client,
  },
];

const mysqlDrivers = ["mysql", "mysql2", "mysql2/promise"];
const getConnection = ["Pool.getConnection", "PoolCluster.getConnection", "PoolNamespace.getConnection"];
const pooled = { methods: ["release", "destroy", "end"], ownerMethods: ["releaseConnection"] };
const mysql: CatalogEntry[] = [
  {
    libraries: mysqlDrivers,
    startedBy: getConnection,
    unless: "callback",
    types: ["PoolConnection"],
    endedBy: pooled,
    closing: { abandonsWork: true, sparesChildren: true },
  },
  { libraries: mysqlDrivers, startedBy: getConnection, arrives: { asParameter: 1 }, endedBy: pooled },
  {
    libraries: mysqlDrivers,
    startedBy: ["createConnection"],
    types: ["Connection"],
    endedBy: { methods: ["end", "destroy"] },
    closing: { isAsync: true, waitsForWork: true },
    methods: { open: ["connect"], takeOver: ["promise"] },
  },
  {
    libraries: mysqlDrivers,
    startedBy: ["createPool", "createPoolCluster"],
    types: ["Pool"],
    endedBy: { methods: ["end"] },
    closing: isAsync,
    methods: { takeOver: ["promise"] },
    ...client,
  },
];

const mongodb: CatalogEntry[] = [
  {
    libraries: ["mongodb"],
    startedBy: ["MongoClient", "static MongoClient.connect"],
    unless: "callback",
    types: ["MongoClient"],
    endedBy: { methods: ["close"] },
    closing: { isAsync: true, isDisposer: true },
    methods: { open: ["connect"], reopen: ["connect"] },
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
    endedBy: { methods: ["close"], iterating: "always", parent: true },
    closing: isAsync,
    methods: { takeOver: ["stream"] },
    worksInBackground: true,
  },
];

const subscribing = ["subscribe", "psubscribe", "ssubscribe", "pSubscribe", "sSubscribe", "monitor"];
const redis: CatalogEntry[] = [
  {
    libraries: ["redis", "@redis/client"],
    startedBy: ["createClient", "createCluster", "RedisClient.duplicate"],
    endedBy: { methods: ["quit", "close", "destroy", "disconnect", "end", "QUIT"] },
    closing: { isAsync: true, waitsForWork: true, onlyIf: "$.isOpen" },
    methods: { open: ["connect"], reopen: ["connect"], runOn: subscribing, workWhenClosed: ["duplicate"] },
    ...client,
  },
  {
    libraries: ["ioredis"],
    startedBy: ["default", "Redis", "Cluster", "Redis.duplicate"],
    types: ["Redis", "Cluster"],
    endedBy: { methods: ["quit", "disconnect", "end"] },
    closing: { isAsync: true, waitsForWork: true },
    methods: { reopen: ["connect"], runOn: subscribing, workWhenClosed: ["duplicate"] },
    ...client,
  },
];

const transaction = {
  unless: "callback",
  endedBy: { methods: ["commit", "rollback"] },
  closing: { isAsync: true, onFailure: "$.rollback()" },
  methods: { workWhenClosed: "all" },
} as const;

const mappers: CatalogEntry[] = [
  {
    libraries: ["knex"],
    startedBy: ["default", "knex"],
    // Without a connection it only builds SQL.
    unless: { without: "connection" },
    types: ["Knex"],
    endedBy: { methods: ["destroy"] },
    closing: isAsync,
    methods: { workWhenClosed: "all" },
    ...client,
  },
  { libraries: ["knex"], startedBy: ["Knex.transaction"], ...transaction, methods: {} },
  {
    libraries: ["sequelize"],
    startedBy: ["Sequelize", "default"],
    types: ["Sequelize"],
    endedBy: { methods: ["close"] },
    closing: isAsync,
    methods: { share: ["define"] },
    ...client,
  },
  { libraries: ["sequelize"], startedBy: ["Sequelize.transaction"], ...transaction },
  {
    libraries: ["typeorm"],
    startedBy: ["DataSource.createQueryRunner", "Connection.createQueryRunner"],
    endedBy: { methods: ["release"] },
    closing: { isAsync: true, sparesChildren: true },
    // It takes its connection from the pool only when it is first asked something. Its manual begins
    // a transaction before the `try`.
    methods: { failSafely: ["connect", "startTransaction"], share: ["stream"] },
  },
  {
    libraries: ["@prisma/client", ".prisma"],
    inSubpaths: true,
    generatedWith: "export function getPrismaClientClass(",
    startedBy: ["PrismaClient"],
    endedBy: { methods: ["$disconnect"] },
    closing: isAsync,
    methods: { takeOver: ["$extends"], workWhenClosed: "all" },
    ...client,
  },
];

export const databaseCatalog: readonly CatalogEntry[] = [
  ...pg,
  ...mysql,
  ...mongodb,
  ...redis,
  ...mappers,
  { libraries: ["better-sqlite3"], startedBy: ["default"], types: ["Database"], endedBy: { methods: ["close"] } },
];
