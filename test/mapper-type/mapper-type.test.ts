// What an editor and each supported compiler make of the Mapper type.
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { discard, scratchFolder, writeTree } from "../support/folders.js";
import { compilerOf, REPOSITORY, runNode, TSC } from "../support/process.js";
import { STRICT_OPTIONS } from "../support/strict-options.js";
import { entities, LEGAL, MODELS, WRONG } from "./cases.js";
import { checked, CURSOR, offered } from "./editor.js";

describe("completion", () => {
  const at = (body: string, models = "User, UserDto") =>
    offered(`${MODELS} export const mapper = { ${body} } satisfies Mapper<${models}>;`);
  const KEY = `fields: { ${CURSOR} }`;
  const TAG = `fields: { id: "${CURSOR}" }`;
  const MARKS = ["-", ".", "..."];

  it("offers option keys", () => {
    expect(at(CURSOR)).toEqual(expect.arrayContaining(["fields", "inverse", "name", "withSlice", "onNull"]));
    expect(at(`inverse: { ${CURSOR} }`)).toEqual(["after", "construct", "fields", "name", "onlyFields"]);
  });

  it("offers target fields and paths", () => {
    expect(at(KEY)).toEqual(["home", "home.town", "home.view", "id", "kind", "note"]);
    expect(at(`fields: { "home.${CURSOR}": "-" }`)).toContain("home.town");
    expect(at(`inverse: { ${KEY} }`, "Stats, User")).toEqual(["id", "posts"]);
    expect(at(`onlyFields: ["${CURSOR}"]`)).toEqual(["home", "id", "kind", "note"]);
    expect(at(KEY, "User, Shape")).toEqual(["kind", "radius", "side", "side.length"]);
    expect(at(KEY, "User, { known: 1; [key: string]: unknown }")).toEqual(["known"]);
  });

  it("offers source paths, each in one spelling", () => {
    const address = ["address", "address.city", "address.geo", "address.geo.lat"];
    const roles = ["roles", "roles.active", "roles.id", "roles.name"];
    expect(at(TAG)).toEqual([...MARKS, ...address, "born", "firstName", "id", "last_name", ...roles]);
    expect(at(`fields: { "home.town": "${CURSOR}" }`)).toEqual(at(TAG));
    expect(at(TAG, "(stats: Stats, role: Role) => UserDto")).toEqual([...MARKS, "active", "id", "name", "posts"]);
    expect(at(TAG, "{ known: 1; [key: string]: unknown }, UserDto")).toEqual([...MARKS, "known"]);
    expect(at(TAG, "unknown, UserDto")).toEqual(MARKS);
  });

  it("offers only what a class shows", () => {
    expect(at(`fields: { id: (from) => from.${CURSOR} }`, "Account, UserDto")).toContain("owner");
    const paths = at(TAG, "Account, UserDto");
    expect(paths).toEqual(expect.arrayContaining(["owner", "active", "size", "address.city"]));
    expect(paths).not.toContain("secret");
  });

  it("offers two steps of entities that refer to each other", () => {
    const paths = offered(`${entities(3, 2)} ({ fields: { link1: "${CURSOR}" } }) satisfies Mapper<Entity0, Dto0>;`);
    expect(paths).toEqual(expect.arrayContaining(["link1.someField1x0", "link2.link0"]));
  });
});

describe("checking", () => {
  it.each(Object.entries(LEGAL))("accepts %s", (_, code) => {
    expect(checked(MODELS + code).errors).toEqual([]);
  });

  it.each(WRONG)("names %s in an error", (word, code) => {
    expect(checked(MODELS + code).errors).toEqual([expect.stringContaining(word)]);
  });

  // The limits are about one and a half times the counts, and each mapper has an entry for every plain field.
  it.each([
    { count: 1, plainFields: 200, instantiations: 160_000, types: 12_000 },
    { count: 20, plainFields: 11, instantiations: 170_000, types: 9_000 },
    { count: 21, plainFields: 180, instantiations: 850_000, types: 53_000 },
  ])("bounds its work on $count entities of $plainFields plain fields", ({ count, plainFields, ...limits }) => {
    const { errors, instantiations, types } = checked(entities(count, plainFields));
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThan(limits.instantiations);
    expect(types).toBeLessThan(limits.types);
  });
});

describe("compilers", () => {
  const folder = scratchFolder(REPOSITORY, "mapper-type");
  afterAll(() => discard(folder));

  const head = `import type { Mapper } from "../../src/config/mapper.js";\n`;
  writeTree(folder, {
    "legal.ts": head + MODELS + Object.values(LEGAL).join("\n"),
    "entities.ts": head + entities(20, 11),
    "wrong.ts": WRONG.map(([, code]) => `${code}\n`).join("") + head + MODELS,
  });

  it.each([
    ["5.0", "strict"],
    ["6", "strict"],
    ["7", "strict"],
    ["5.0", "loose"],
    ["6", "loose"],
    ["7", "loose"],
  ])("TypeScript %s with %s settings finds the same errors", async (version, settings) => {
    const compilerOptions = { ...STRICT_OPTIONS, noUnusedLocals: false, noEmit: true };
    const loose = { strict: false, exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false };
    writeTree(folder, {
      "tsconfig.json": { compilerOptions: { ...compilerOptions, ...(settings === "loose" && loose) } },
    });
    const integration = path.join(REPOSITORY, "integration/package.json");
    const tsc = version === "7" ? TSC : compilerOf(`typescript-${version}`, integration);
    const { output } = await runNode([tsc, "--pretty", "false"], folder);
    expect(output.match(/^\S[^,\n]*/gm), output).toEqual(WRONG.map((_, index) => `wrong.ts(${index + 1}`));
  });
});
