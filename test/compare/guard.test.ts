import { once } from "node:events";
import fs from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { afterAll, expect, it } from "vitest";
import { Bench } from "./bench.js";

let connections = 0;
const server = createServer((socket) => (connections++, socket.destroy())).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address() as AddressInfo;

const bench = new Bench({
  "kept/file.txt": "kept",
  "node_modules/prober/index.js": `try { require("fs").writeFileSync(__dirname + "/../../kept/probe", ""); } catch {}
    exports.unit = "kg";`,
  "node_modules/database/index.js": `exports.query = () => new Promise((resolve) =>
    setTimeout(() => require("net").connect(${port}, "127.0.0.1", resolve)));`,
  "main.ts": `import { execFileSync } from "node:child_process";
    import { openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
    import { appendFile } from "node:fs/promises";
    import { get } from "node:http";
    import { Worker } from "node:worker_threads";
    import { query } from "database";
    import { unit } from "prober";
    const folder = __dirname + "/kept", file = folder + "/file.txt", url = "http://127.0.0.1:${port}/";
    const quietly = (work: () => unknown) => { try { work(); } catch {} };
    export const removes = (id: string) => { rmSync(folder, { recursive: true }); return { id }; };
    export const catches = (id: string) => { quietly(() => writeFileSync(file, id)); return { id }; };
    export const opens = (id: string) => { quietly(() => openSync(file, "w")); return { id }; };
    export const appends = async (id: string) => { await null; await appendFile(file, id); return { id }; };
    export const delays = (id: string) => { setTimeout(() => writeFileSync(file, id)); return { id }; };
    export const spawns = (id: string) => { quietly(() => execFileSync(process.execPath, ["-v"])); return { id }; };
    export const threads = (id: string) => { quietly(() => new Worker("", { eval: true })); return { id }; };
    export const fetches = (id: string) => { quietly(() => globalThis.fetch(url)); return { id }; };
    export const requests = (id: string) => { quietly(() => get(url)); return { id }; };
    export const queries = async (id: string) => { await query(); return { id }; };
    export const reads = (id: string) => { console.log(id); return { id, unit, text: readFileSync(file, "utf8") }; };
    export const permits = (id: string) => ["fs.write", "child"].map((scope) => process.permission.has(scope));
    export const denies = (id: string) => [false, false];`,
});
afterAll(async () => {
  server.close();
  await bench.close();
});

it.each([
  ["removes", "the old function changes files (rmSync)"],
  ["catches", "the old function changes files (writeFileSync)"],
  ["opens", "the old function changes files (openSync)"],
  ["appends", "the old function changes files (appendFile)"],
  ["delays", "one of the functions changes files (writeFileSync)"],
  ["spawns", "the old function starts or signals a process (execFileSync)"],
  ["threads", "the old function starts a thread (Worker)"],
  ["fetches", "the old function uses the network (fetch)"],
  ["requests", "the old function uses the network (connect)"],
  ["queries", "one of the functions uses the network (connect)"],
])("stops a function that %s", async (name, reason) => {
  expect(await bench.compare(name)).toMatchObject({
    status: "left",
    reason: `${reason}, which a comparison does not allow`,
  });
  expect([fs.readFileSync(bench.path("kept/file.txt"), "utf8"), connections]).toEqual(["kept", 0]);
});

it("lets a function read and print, and a package do without what it was refused as it loaded", async () => {
  expect(await bench.compare("reads")).toMatchObject({ status: "same" });
  expect(fs.readdirSync(bench.path("kept"))).toEqual(["file.txt"]);
});

it("runs under Node's permission model", async () => {
  expect(await bench.compare("permits", "denies")).toMatchObject({ status: "same" });
});
