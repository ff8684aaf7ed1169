/**
 * The catalog's packages that are not installed here, which the rules must know by their imports alone.
 * Each has its imports, and then each acquisition with a close of `r`.
 */
export const untypedPackages = [
  ['import { createClient } from "redis";', { "createClient()": "await r.quit()" }],
  [
    'import { SupabaseClient } from "@supabase/supabase-js"; const supabase = new SupabaseClient("", "");',
    { "supabase.channel('')": "supabase.removeChannel(r)" },
  ],
  ['import Redis from "ioredis";', { "new Redis()": "r.disconnect()" }],
  [
    'import knex from "knex"; const db = knex({});',
    { "knex({ connection: x })": "await r.destroy()", "await db.transaction()": "await r.rollback()" },
  ],
  [
    'import { Sequelize } from "sequelize"; const orm = new Sequelize();',
    { "new Sequelize()": "await r.close()", "await orm.transaction()": "await r.rollback()" },
  ],
  [
    'import { DataSource } from "typeorm"; const source = new DataSource({});',
    { "source.createQueryRunner()": "await r.release()" },
  ],
  ['import { PrismaClient } from "@prisma/client";', { "new PrismaClient()": "await r.$disconnect()" }],
  [
    'import amqp from "amqplib"; const broker = await amqp.connect("");',
    { "await amqp.connect('')": "await r.close()", "await broker.createChannel()": "await r.close()" },
  ],
  ['import { Kafka } from "kafkajs"; const kafka = new Kafka({});', { "kafka.producer()": "await r.disconnect()" }],
  [
    'import * as bull from "bullmq";',
    { "new bull.Queue('')": "await r.close()", "new bull.Worker('')": "await r.close()" },
  ],
  [
    'import Socket, { WebSocketServer } from "ws";',
    { "new Socket('')": "r.terminate()", "new WebSocketServer({})": "r.close()" },
  ],
  ['import { io } from "socket.io-client";', { "io()": "r.disconnect()" }],
  ['import tmp from "tmp";', { "tmp.fileSync()": "r.removeCallback()", "tmp.dirSync()": "r.removeCallback()" }],
  ['import chokidar from "chokidar";', { "chokidar.watch('')": "await r.close()" }],
  ['import Chart from "chart.js/auto";', { "new Chart(x, {})": "r.destroy()" }],
  ['import * as echarts from "echarts";', { "echarts.init(x)": "r.dispose()" }],
  ['import L from "leaflet";', { "L.map(x)": "r.remove()" }],
  [
    'import * as monaco from "monaco-editor";',
    { "monaco.editor.create(x)": "r.dispose()", "monaco.editor.createModel(x)": "r.dispose()" },
  ],
  ['import * as THREE from "three";', { "new THREE.WebGLRenderer()": "r.dispose()" }],
  [
    'import { OrbitControls } from "three/addons/controls/OrbitControls.js";',
    { "new OrbitControls(x)": "r.disconnect()" },
  ],
] as const;
