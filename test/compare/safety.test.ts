import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { REPOSITORY } from "../support/process.js";
import { Bench } from "./bench.js";

const TRIPWIRE = `import { writeFileSync } from "node:fs";
  const trip = (_?: unknown) => writeFileSync(new URL("ran", import.meta.url), "");
  trip();`;

const bench = new Bench({
  "node_modules/modern/package.json": { name: "modern", type: "module", exports: { import: "./index.js" } },
  "node_modules/modern/index.js": "export default (text) => `m${text}`;",
  "node_modules/classic/index.js": "module.exports = (text) => `c${text}`; module.exports.named = 3;",
  "node_modules/class-transformer/index.js": `const hidden = new Set();
    exports.Exclude = () => (_, key) => void hidden.add(key);
    exports.instanceToPlain = (value) => Object.keys(value).filter((key) => !hidden.has(key));`,
  "lib/index.ts": `${TRIPWIRE} export * from "./a.js"; export * as tools from "./b"; export { default as shout } from "./b";`,
  "lib/a.ts": `${TRIPWIRE} import { suffix } from "./b"; export const prefix = "<"; export const wrap = (text: string) => prefix + text + suffix;
    export const plugins: string[] = [];`,
  "lib/b.ts": `${TRIPWIRE} import { prefix } from "./a"; export const suffix = prefix + ">"; export const unused = trip();
    export default function (text: string) { return text + "!"; }`,
  "lib/plugin.ts": `${TRIPWIRE} import { plugins } from "./a"; plugins.push("p");`,
  "data.json": { unit: "kg" },
  "main.ts": `${TRIPWIRE}
    import { wrap, tools, shout, plugins } from "@app/index";
    import "./lib/plugin";
    import data from "./data.json";
    import modern from "modern";
    import classic, { named } from "classic";
    import { Injectable, absent } from "not-installed";
    import { Exclude, instanceToPlain } from "class-transformer";
    interface Row { id: string }
    export const imports = (r: Row) => [wrap(r.id), tools.suffix, shout(r.id), data.unit, modern(r.id), classic(r.id), named, plugins];
    export const inlined = (r: Row) => ["<" + r.id + "<>", "<>", r.id + "!", "kg", "m" + r.id, "c" + r.id, 3, ["p"]];

    @Injectable()
    export class Store {
      static connection = trip();
      static label = trip();
      static { trip(); }
      private label = "L";
      private log = trip();
      #mark = "#";
      constructor(private db: { name: string }) { trip(); }
      @Injectable() private toRow(r: Row) { return this.label + this.#inner(r); }
      #inner(r: Row) { return this.#mark + r.id; }
      arrow = (r: Row) => this.toRow(r);
      needsDb(r: Row) { try { return this.db.name; } catch { return r.id; } }
    }
    Store.connection = trip();
    export const labelled = (r: Row) => "L#" + r.id;
    const literal = { mark: "L#", method(r: Row) { return this.mark + r.id; } };
    class Account { id = ""; @Exclude() secret = ""; }
    export const exposed = (r: Row) => instanceToPlain(new Account());
    export const onlyId = (r: Row) => ["id"];

    const table = new Map<string, string>();
    table.set("a", "1");
    function register(key: string) { table.set(key, "2"); }
    for (const key of ["b"]) register(key);
    const LIMIT = 3;
    trip(LIMIT);
    class Codes { static all: string[] = []; static { this.all.push("c"); } }
    class Late { static { table.set("z", "3"); } }
    export const filled = (r: Row) => [[...table.keys()], LIMIT, Codes.all];
    export const listed = (r: Row) => [["a", "b", "z"], 3, ["c"]];
    const settings = { mode: "x" };
    trip(settings);
    export const handed = (r: Row) => settings.mode;

    const broken = JSON.parse("{");
    export const throwsAtLoad = (r: Row) => [r.id, broken];
    export const uninstalled = (r: Row) => absent(r.id);
    export const noGlobal = (r: Row) => (r.id === "" ? window.name : r.id);
    export const exits = (r: Row) => { try { process.exit(0); } catch {} return r.id; };
    export const dies = (r: Row) => process.kill(process.pid, "SIGKILL");
    export const spins = (r: Row) => { for (;;); };
    export const eats = (r: Row) => { const all = []; for (;;) all.push(new Array(4e6).fill(1.5)); };
    export const noisy = (r: Row) => { console.log(r); Promise.reject(new Error()); setInterval(() => { throw new Error(); }, 1); return r.id; };
    export const waits = (r: Row) => { for (;;); };`,
});
afterAll(() => bench.close());

const hasRun = () => ["ran", "lib/ran"].some((name) => fs.existsSync(bench.path(name)));

describe("only what a function uses is loaded", () => {
  it.each([
    ["barrels, aliases, cycles, JSON and packages", "imports", "inlined"],
    ["a private method", "Store.toRow", "labelled"],
    ["an arrow property", "Store.arrow", "labelled"],
    ["a method of an object", "literal.method", "labelled"],
    ["the decorators that a package reads", "exposed", "onlyId"],
    ["the statements that fill a constant", "filled", "listed"],
  ])("with %s", async (_, old, fresh) => {
    expect([await bench.compare(old, fresh), hasRun()]).toEqual([{ status: "same", paths: [] }, false]);
  });

  it("with files that exist only in an overlay", async () => {
    const overlay = new Map([
      [bench.path("main.ts"), 'import { made } from "./new/x.gen.js"; export const labelled = made;'],
      [bench.path("new/x.gen.ts"), 'import { mark } from "@app/mark"; export const made = (r) => mark + r.id;'],
      [bench.path("lib/mark.ts"), 'export const mark: string = "L#";'],
    ]);
    expect(await bench.compare("Store.toRow", "labelled", overlay)).toMatchObject({ status: "same" });
  });
});

it.each([
  ["Store.needsDb", "load", "uses this.db"],
  ["handed", "load", 'needs "node:fs"'],
  ["throwsAtLoad", "load", "SyntaxError"],
  ["uninstalled", "load", '"not-installed", which is not installed'],
  ["noGlobal", "load", "window is not defined"],
  ["exits", "exit", "process.exit"],
  ["dies", "exit", "ended the process"],
  ["spins", "timeout", "the old function did not finish"],
  // On a busy machine, its time is up first.
  ["eats", expect.stringMatching(/memory|timeout/), "function"],
])("leaves %s, and goes on", async (name, cause, words) => {
  const [verdict, next] = await Promise.all([bench.compare(name), bench.compare("Store.#inner")]);
  expect(verdict).toMatchObject({ status: "left", cause, reason: expect.stringContaining(words) });
  expect([next.status, hasRun()]).toEqual(["same", false]);
});

const command = (name: string, ...flags: string[]) =>
  spawn(
    process.execPath,
    [path.join(REPOSITORY, "dist/esm/src/cli/main.js"), "compare", `main.ts#${name}`, `main.ts#${name}`, ...flags],
    { cwd: bench.project.folder },
  );

it("keeps what a function prints, rejects or leaves running out of the result", async () => {
  const child = command("noisy", "--json");
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
  expect([status, JSON.parse(output.join("")).comparisons[0].status]).toEqual([0, "same"]);
});

// Only Linux says which children a process has, and a child cannot write its id anywhere.
it.runIf(process.platform === "linux")("leaves no child behind when it is killed", async () => {
  const child = command("waits");
  const childId = () => Number(fs.readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8"));
  const pid = await vi.waitUntil(childId, 60_000);
  const status = () => fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]!.split(" ");
  // It is in the loop once it has used more processor time than its start takes.
  await vi.waitUntil(() => Number(status()[11]) > 50, 60_000);
  child.kill("SIGKILL");
  // A container may have nothing that collects an orphan which has ended.
  await expect.poll(() => !fs.existsSync(`/proc/${pid}`) || status()[0] === "Z", { timeout: 60_000 }).toBe(true);
});
