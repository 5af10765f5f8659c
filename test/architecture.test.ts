// Holds the layout that docs/contributing.md describes. The linter finds import cycles.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { LIBRARIES } from "../src/libraries/index.js";
import { REPOSITORY } from "./support/process.js";

const SRC = path.join(REPOSITORY, "src");
const sources = fs
  .readdirSync(SRC, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => ({ name: name.replaceAll("\\", "/"), text: fs.readFileSync(path.join(SRC, name), "utf8") }));
const folderOf = (name: string) => (name.includes("/") ? name.split("/")[0]! : ".");

/** What each folder may import besides itself and `support`. All but `support` may also import `model`. */
const ALLOWED: Record<string, string[]> = {
  support: [],
  model: [],
  compiler: [],
  libraries: ["compiler"],
  config: ["."],
  read: ["compiler", "libraries"],
  scan: ["config", "compiler", "read"],
  plan: [],
  emit: [],
  explain: [],
  write: [],
  plugin: ["compiler", "read"],
  cache: ["write"],
  compare: ["compiler", "libraries", "read"],
  fixes: ["compiler", "config", "read", "scan"],
  run: ["cache", "compare", "config", "fixes", "scan", "read", "plan", "emit", "write", "plugin"],
  adopt: ["compare", "compiler", "config", "emit", "fixes", "plan", "read", "run", "scan", "write"],
  cli: ["adopt", "cache", "compare", "config", "fixes", "scan", "run", "explain", "write"],
  hosts: ["cache", "cli", "compiler", "config", "fixes", "read", "run", "scan", "write"],
  ".": ["adopt", "config", "hosts", "run"],
};

const allowedIn = (folder: string) => (folder === "support" ? [] : ["model", ...ALLOWED[folder]!]);

it("keeps the planner in rooms of at most 20 files", () => {
  const paths = sources.map(({ name }) => name.split("/")).filter(([stage]) => stage === "plan");
  expect(paths.filter((parts) => parts.length !== 3).map((parts) => parts.join("/"))).toEqual(["plan/plan.ts"]);
  const sizeOf = (room: string | undefined) => paths.filter((parts) => parts[1] === room).length;
  expect(paths.map(([, room]) => room).filter((room) => sizeOf(room) > 20)).toEqual([]);
});

it("lets only the planner and its rounds know the list of rules and the passes over the finished plan", () => {
  const importing = (target: RegExp) => sources.filter(({ text }) => target.test(text)).map(({ name }) => name);
  expect(importing(/from "(?:\.\/|\.\.\/core\/)rules\.js"/).filter((name) => name.startsWith("plan/"))).toEqual([
    "plan/core/planner.ts",
  ]);
  expect(importing(/\/finish\/(?!graph)[\w-]+\.js"/)).toEqual(["plan/plan.ts"]);
});

it("imports only from earlier stages", () => {
  const wrong = sources.flatMap(({ name, text }) =>
    [...text.matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, specifier]) => path.posix.join(path.posix.dirname(name), specifier!))
      .filter((target) => !["..", "support", folderOf(name), ...allowedIn(folderOf(name))].includes(folderOf(target)))
      .map((target) => `${name} imports ${target}`),
  );
  expect(wrong).toEqual([]);
});

it("names a library only in src/libraries", () => {
  const library =
    /protobuf|ts-proto|\$typeName|prisma|\bdecimal|big\.js|bson|object-?id|neverthrow|typeorm|class-transformer|drizzle|kysely|dayjs|luxon|\bmoment\b|temporal\b|firestore|mongo|mikro/i;
  // The border is for code. A comment may name the real case that it is there for.
  const code = sources.map(({ name, text }) => ({ name, text: text.replace(/^\s*(?:\/\/|\/?\*).*$/gm, "") }));
  const wrong = code.filter(({ name, text }) => folderOf(name) !== "libraries" && library.test(text));
  expect(wrong.map(({ name, text }) => `${name}: ${library.exec(text)}`)).toEqual([]);
});

it("lets a build see the disk only through the module that the cache observes", () => {
  const direct = /from "node:fs|\bglobSync\b|\bts\.sys\b(?!\.useCaseSensitiveFileNames)|\bcreateRequire\(/;
  const building = sources.filter(({ name }) => !["cli", "write", "cache", "compare"].includes(folderOf(name)));
  expect(building.filter(({ text }) => direct.test(text)).map(({ name }) => name)).toEqual([
    // Only these two read inputs, and they tell the observer.
    "config/file.ts",
    "config/module.ts",
    "config/starter.ts",
    "support/disk.ts",
    "support/links.ts",
    "support/package-root.ts",
    "hosts/lint/freshness.ts",
  ]);
});

it("makes jobs only in derive.ts", () => {
  const spreads = /\.\.\.(?:job|\w+Job\([^)]*\)),/;
  expect(sources.filter(({ text }) => spreads.test(text)).map(({ name }) => name)).toEqual(["plan/core/derive.ts"]);
});

it("gives each exported name one meaning", () => {
  const declaration = /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm;
  // The overloads of a function repeat its name within one file.
  const names = sources.flatMap(({ text }) => [...new Set([...text.matchAll(declaration)].map(([, name]) => name))]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

it("registers every file of src/libraries, and every value type that a conversion mentions", () => {
  const index = sources.find(({ name }) => name === "libraries/index.ts")!.text;
  const exported = sources.flatMap(({ text }) =>
    [...text.matchAll(/^export const (\w+): Library\b/gm)].map(([, name]) => name),
  );
  expect(exported.filter((name) => !new RegExp(`^  ${name},$`, "m").test(index))).toEqual([]);

  const rows = LIBRARIES.flatMap(({ conversions = [] }) => conversions);
  const recognised = LIBRARIES.flatMap(({ valueTypes = [] }) => valueTypes);
  const unlisted = rows
    .flatMap(({ from, to }) => [from, to])
    .filter((type) => type.declared && !recognised.includes(type));
  expect(unlisted.map(({ name }) => name)).toEqual([]);
  const twice = rows.filter((row) => rows.find(({ from, to }) => from === row.from && to === row.to) !== row);
  expect(twice.map(({ from, to }) => `${from.name} to ${to.name}`)).toEqual([]);
});

it("keeps a remedy as data until a printer spells it, and searches no finished sentence", () => {
  const planner = sources
    .filter(({ name }) => folderOf(name) === "plan")
    .map(({ name, text }) => ({ name, text: text.replace(/^\s*(?:\/\/|\/?\*).*$/gm, "") }));
  const having = (form: RegExp) => planner.filter(({ text }) => form.test(text)).map(({ name }) => name);
  expect(having(/\/\*\* [@$]|fields: \{ \$|--enum-map/)).toEqual(["plan/messages/printers.ts"]);
  expect(having(/["` ]set [a-z]+(?:-[a-z]+)+[ :,]|mark (?:it|the field) - /)).toEqual([]);
  const searches =
    /\b(?:help|message|(?:from|to|side)\.path)\.(?:includes|indexOf|match\w*|replace\w*|search|split|(?:starts|ends)With)\(|\.(?:test|exec)\([\w.]*\b(?:help|message|path)\)/;
  expect(having(searches)).toEqual([]);
});

it("prints emitted code only as a whole file, and searches none of it", () => {
  const emitting = (pattern: RegExp) =>
    sources.filter(({ name, text }) => folderOf(name) === "emit" && pattern.test(text)).map(({ name }) => name);
  expect(emitting(/(?<!function )\bprint\b(?=[(),])/)).toEqual(["emit/file.ts", "emit/free-file.ts"]);
  // These read names, paths and the text of a plug-in, and never the code of a converter.
  const search =
    /RegExp|\.(?:test|exec|match|matchAll|search|replace|replaceAll|endsWith)\(|\.(?:includes|startsWith)\(["'`](?!\.")/;
  expect(emitting(search)).toEqual(["emit/free-file.ts", "emit/names.ts", "emit/specifier.ts"]);
});

it("keeps one record of a run's inputs, which the cache and a watch judge in one way", () => {
  const having = (pattern: RegExp) => sources.filter(({ text }) => pattern.test(text)).map(({ name }) => name);
  expect(having(/implements DiskObserver/)).toEqual(["cache/recorder.ts"]);
  expect(having(/\banswerTo\(/)).toEqual(["cache/changes.ts", "support/disk.ts"]);
  expect(having(/\bchangesIn\(/).sort()).toEqual(["cache/cache.ts", "cache/changes.ts", "cli/watch/look.ts"]);
  expect(having(/\baffectedBy\(/).sort()).toEqual(["cache/affected.ts", "run/part.ts"]);
  // Only the alarm, which says when to look, has its own way to the disk.
  expect(having(/from "node:fs/).filter((name) => name.startsWith("cli/watch/"))).toEqual(["cli/watch/alarm.ts"]);
  // The record is data, so it has no function and no collection that JSON would lose.
  expect(having(/=>|\): |Set<|Map</)).not.toContain("model/inputs.ts");
});
