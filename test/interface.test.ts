// What has been released stays. A name may be added to test/interface.json, but none may leave it or move.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { FLAGS } from "../src/config/flags.js";
import { OPTIONS } from "../src/config/options.js";
import { DIAGNOSTIC_CODES } from "../src/model/diagnostic.js";
import { ts } from "../src/compiler/compiler.js";
import { REPOSITORY } from "./support/process.js";

const RECORD = path.join(REPOSITORY, "test/interface.json");
const UPDATE = process.env["MODE"] === "update";

const modules = [
  "src/index.ts",
  "src/decorators.ts",
  "src/plugin.ts",
  "src/eslint.ts",
  "src/unplugin.ts",
  ...fs.readdirSync(path.join(REPOSITORY, "converts")).map((name) => `converts/${name}`),
];
const program = ts.createProgram(
  modules.map((name) => path.join(REPOSITORY, name)),
  { noLib: true, types: [], module: ts.ModuleKind.NodeNext },
);

function exportsOf(name: string): string[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path.join(REPOSITORY, name))!)!;
  return checker.getExportsOfModule(module).map((symbol) => symbol.name);
}

/** Each member of each interface that a plug-in sees, with whether it is documented. */
function pluginMembers(): [name: string, isDocumented: boolean][] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path.join(REPOSITORY, "src/plugin.ts"))!)!;
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { members } = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return [...(members?.values() ?? [])].map((member): [string, boolean] => [
      `${exported.name}.${member.name}`,
      member.getDocumentationComment(checker).length > 0,
    ]);
  });
}

it("documents every member that a plug-in sees", () => {
  expect(pluginMembers().filter(([, isDocumented]) => !isDocumented)).toEqual([]);
});

const current: Record<string, string[]> = {
  "plug-in members": pluginMembers().map(([name]) => name),
  ...Object.fromEntries(modules.map((name) => [name, exportsOf(name)])),
  flags: FLAGS.flatMap(({ name, option }) => [`--${name}`, ...(option.short ? [`-${option.short} ${name}`] : [])]),
  "config keys": OPTIONS.filter(({ only }) => only !== "flag").map(({ level: scope, name }) => `${scope} ${name}`),
  "option values": OPTIONS.flatMap(({ name, values = [] }) => values.map((value) => `${name} ${value}`)),
  "diagnostic codes": [...DIAGNOSTIC_CODES],
};
const recorded: Record<string, string[]> = JSON.parse(fs.readFileSync(RECORD, "utf8"));

if (UPDATE) {
  for (const [part, names] of Object.entries(current)) {
    recorded[part] = [...new Set([...(recorded[part] ?? []), ...names])].toSorted();
  }
  fs.writeFileSync(RECORD, `${JSON.stringify(recorded, undefined, 2)}\n`);
}

describe.each([...new Set([...Object.keys(recorded), ...Object.keys(current)])])("%s", (part) => {
  const [before, now] = [recorded[part] ?? [], current[part] ?? []];

  it("keeps every released name", () => {
    expect(before.filter((name) => !now.includes(name))).toEqual([]);
  });

  it("gains no name by accident", () => {
    expect(
      now.filter((name) => !before.includes(name)),
      "npm run test:update records new names, which are then permanent",
    ).toEqual([]);
  });
});
