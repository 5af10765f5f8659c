import fs from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { bundle, runBare } from "./support/bundle.js";
import { writeTree } from "./support/folders.js";
import { TestProject, type Tree } from "./support/project.js";

const USER = "export interface User { id: number; nick: string | null }";
const DTO = "export interface UserDto { id: string; nick?: string }";
const MAPPING = "--from User --to UserDto";
const GENERATED = "src/user-to-user-dto.gen.ts";
const BUILD = { strict: true, target: "es2022", rootDir: "src", outDir: "dist", types: [] };
const NODE = { ...BUILD, module: "nodenext" };
const BUNDLER = { ...BUILD, module: "esnext", moduleResolution: "bundler", noEmit: true };

function project(files: Tree, links?: Record<string, string>): TestProject {
  const made = new TestProject(files, links);
  onTestFinished(() => made.remove());
  return made;
}

function main(from = "./user-to-user-dto.gen.js", user = "{ id: 7, nick: null }"): string {
  return `import { convertUserToUserDto } from "${from}";\nconsole.log(JSON.stringify(convertUserToUserDto(${user})));`;
}

function tsconfig(compilerOptions: object): object {
  return { compilerOptions, include: ["src"] };
}

const SIMPLE = {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig(NODE),
  "src/user.ts": USER,
  "src/dto.ts": DTO,
  "src/main.ts": main(),
};

async function built(made: TestProject, script = "dist/main.js"): Promise<unknown> {
  await made.compile("-p", ".");
  return made.run(script);
}

async function bundled(made: TestProject, entry = "src/main.ts"): Promise<unknown> {
  return runBare((await bundle(made.path(entry))).code);
}

describe("settings", () => {
  it("needs no tsconfig and no package.json", async () => {
    const made = project({
      "src/user.ts": "export interface User { id: Id; nick: string | null }",
      "src/globals.d.ts": "type Id = number;",
      "src/dto.ts": DTO,
      "src/main.ts": main(),
    });
    await made.generate(MAPPING);
    expect(made.importsOf(GENERATED)).toEqual(["./dto.js", "./user.js"]);
    await made.compile("src/main.ts", "src/globals.d.ts", "--module", "nodenext", "--outDir", "dist");
    expect(await made.run("dist/main.js")).toEqual({ id: "7" });
  });

  it.each<[string, Tree, string]>([
    ["strict off", { "tsconfig.json": tsconfig({ ...NODE, strict: false, strictNullChecks: false }) }, ".js"],
    ["CommonJS under nodenext", { "package.json": {} }, ".js"],
    [
      "a target newer than the bundled compiler",
      { "tsconfig.json": tsconfig({ ...NODE, target: "es2026", lib: ["es2026", "dom"] }) },
      ".js",
    ],
    ["module commonjs", { "package.json": {}, "tsconfig.json": tsconfig({ ...BUILD, module: "commonjs" }) }, ""],
    ["rewritten extensions", { "tsconfig.json": tsconfig({ ...NODE, rewriteRelativeImportExtensions: true }) }, ".ts"],
    [
      "a tsconfig that extends a package",
      {
        "tsconfig.json": { extends: "@acme/tsconfig/node", ...tsconfig(BUILD) },
        "node_modules/@acme/tsconfig/package.json": { exports: { "./node": "./node.json" } },
        "node_modules/@acme/tsconfig/node.json": {
          compilerOptions: { module: "nodenext", rewriteRelativeImportExtensions: true },
        },
      },
      ".ts",
    ],
  ])("%s", async (_name, files, extension) => {
    const made = project({ ...SIMPLE, ...files });
    await made.generate(MAPPING);
    expect(made.importsOf(GENERATED)).toEqual([`./dto${extension}`, `./user${extension}`]);
    expect(await built(made)).toEqual({ id: "7" });
  });

  it("reports a tsconfig that extends what is not installed", async () => {
    const made = project({ ...SIMPLE, "tsconfig.json": { extends: "@acme/tsconfig" } });
    expect(await made.attempt(MAPPING)).toEqual({ status: 2, output: expect.stringMatching(/bad-config.*@acme/) });
  });

  it.each([
    ["module", "mts"],
    ["commonjs", "mts"],
    ["commonjs", "cts"],
    ["module", "cts"],
  ])("reads .mts and .cts models in a %s package, and writes .%s", async (type, extension) => {
    const script = extension.replace("t", "j");
    const made = project({
      "package.json": { type },
      "tsconfig.json": tsconfig(NODE),
      "src/user.mts": USER,
      "src/dto.cts": DTO,
      [`src/main.${extension}`]: main(`./out.${script}`),
    });
    await made.generate(`${MAPPING} -d src/out.${extension}`);
    expect(made.importsOf(`src/out.${extension}`)).toEqual(["./dto.cjs", "./user.mjs"]);
    expect(await built(made, `dist/main.${script}`)).toEqual({ id: "7" });
  });

  it.each(["@/domain", "@/domain/user", "@/domain/*.ts", "@user"])(
    "takes the path alias %s as a source",
    async (source) => {
      const made = project({
        "tsconfig.json": tsconfig({ ...BUNDLER, paths: { "@/*": ["./src/*"], "@user": ["./src/domain/user.ts"] } }),
        "src/domain/user.ts": 'import type { Id } from "@/id";\nexport interface User { id: Id; nick: string | null }',
        "src/id.ts": "export type Id = number;",
        "src/old/user.ts": USER,
        "src/dto.ts": DTO,
        "src/main.ts": main("@/user-to-user-dto.gen"),
      });
      await made.generate(`${MAPPING} --from-source ${source}`);
      expect(made.importsOf(GENERATED)).toEqual(["./domain/user", "./dto"]);
      await made.compile("-p", ".");
      expect(await bundled(made)).toEqual({ id: "7" });
    },
  );

  it("takes the settings of the config that a solution-style tsconfig refers to", async () => {
    const vite = { ...BUNDLER, allowImportingTsExtensions: true, verbatimModuleSyntax: true, erasableSyntaxOnly: true };
    const made = project({
      ...SIMPLE,
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }] },
      "tsconfig.node.json": { compilerOptions: { module: "nodenext", noEmit: true }, include: ["vite.config.ts"] },
      "tsconfig.app.json": tsconfig({ ...vite, moduleDetection: "force", paths: { "@/*": ["./src/*"] } }),
      "vite.config.ts": "export default {};",
      "src/user.ts": 'import type { Id } from "@/id";\nexport interface User { id: Id; nick: Nick }',
      "src/id.ts": "export type Id = number;",
      "src/vite-env.d.ts": "type Nick = string | null;",
    });
    await made.generate(`${MAPPING} --from-source @/user`);
    expect(made.importsOf(GENERATED)).toEqual(["./dto", "./user"]);
    await made.compile("-b");
    expect(await bundled(made)).toEqual({ id: "7" });
  });

  it("sees ambient types and augmentations that no model imports", async () => {
    const made = project({
      ...SIMPLE,
      "tsconfig.json": tsconfig({ ...NODE, types: ["clock"] }),
      "node_modules/@types/clock/index.d.ts": "type Ticks = number;",
      "node_modules/session/package.json": { name: "session", types: "index.d.ts" },
      "node_modules/session/index.d.ts": "export interface Session { token: string }",
      "src/types/legacy.d.ts": 'declare module "legacy" { export interface Badge { level: number } }',
      "src/types/more.ts": `export {};
        declare global { interface Audit { at: Ticks } }
        declare module "session" { interface Session { seat: number } }
        declare module "../user.js" { interface User { audit: Audit } }`,
      "src/user.ts": `import type { Badge } from "legacy";
        import type { Session } from "session";
        export interface User { session: Session; badge: Badge }`,
      "src/dto.ts": `export interface UserDto { session: SessionDto; badge: BadgeDto; audit: AuditDto }
        export interface SessionDto { seat: string }
        export interface BadgeDto { level: string }
        export interface AuditDto { at: string }`,
      "src/main.ts": main(undefined, '{ session: { token: "t", seat: 1 }, badge: { level: 2 }, audit: { at: 3 } }'),
    });
    await made.generate(`${MAPPING} -r`);
    expect(made.importsOf(GENERATED)).toEqual(["legacy", "session", "./dto.js", "./user.js"]);
    expect(await built(made)).toEqual({ session: { seat: "1" }, badge: { level: "2" }, audit: { at: "3" } });
  });
});

describe("sources", () => {
  const other = "export interface User { id: boolean }";
  const hidden = ["dist/user.d.ts", ".cache/user.ts", "vendor/user.ts", "src/old/user.ts", "node_modules/x/user.d.ts"];
  const files = {
    ...SIMPLE,
    ...Object.fromEntries(hidden.map((name) => [name, other])),
    ".gitignore": "/vendor\n",
    "src/.gitignore": "old/\n",
  };

  it("passes over the outDir, dot-directories, git-ignored files and packages", async () => {
    const made = project(files);
    await made.generate(MAPPING);
    expect(await built(made)).toEqual({ id: "7" });
  });

  it.each([
    "dist",
    ".cache",
    "vendor",
    "src/old",
    "src/old/user.ts",
    "node_modules/x",
    "vendor/**/*.ts",
    ".cache/*.ts",
  ])("searches %s when it is named", async (source) => {
    const { status, output } = await project(files).attempt(`${MAPPING} --from-source ${source} -d -`);
    expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining("booleanToString") });
  });

  it("takes all that a glob matches, outside packages and dot-directories", async () => {
    const { output } = await project(files).attempt(`${MAPPING} --from-source **/user*.ts`);
    const found = [...output.matchAll(/found +User +([^:]+)/g)].map(([, file]) => file);
    expect(found).toEqual(["dist/user.d.ts", "src/old/user.ts", "src/user.ts", "vendor/user.ts"]);
  });
});

describe("the default destination", () => {
  const library = {
    "node_modules/api/package.json": { name: "api", type: "module", exports: { "./v1": { types: "./lib/v1.d.ts" } } },
    "node_modules/api/lib/v1.d.ts": `${DTO}\n${USER}`,
  };
  const { "src/dto.ts": _dto, ...withoutDto } = SIMPLE;

  it.each<[string, Tree, string, string]>([
    ["beside the target", { "src/api/dto.ts": DTO }, "", "src/api"],
    ["not in a package", library, "--to-source api/v1", "src"],
    ["not in another tool's output", { "src/api/dto.ts": `// @generated by protoc\n${DTO}` }, "", "src"],
    ["not in a git-ignored directory", { "src/api/dto.ts": DTO, ".gitignore": "api" }, "--to-source src/api", "src"],
    ["not in the outDir", { "dist/dto.d.ts": DTO }, "--to-source dist", "src"],
    ["here, if both are in packages", library, "--to-source api/v1 --from-source api/v1", "."],
  ])("is %s", async (_name, files, flags, directory) => {
    const made = project({ ...withoutDto, ...files });
    await made.generate(`${MAPPING} ${flags}`);
    expect(fs.readdirSync(made.path(directory))).toContain("user-to-user-dto.gen.ts");
  });
});

describe("workspaces", () => {
  const LAYOUTS = {
    npm: { money: "node_modules/money", links: { "node_modules/@acme/models": "packages/models" } },
    pnpm: {
      money: "node_modules/.pnpm/money@1.0.0/node_modules/money",
      links: {
        "packages/api/node_modules/@acme/models": "packages/models",
        "packages/models/node_modules/money": "node_modules/.pnpm/money@1.0.0/node_modules/money",
      },
    },
  };
  const EXPORTS = {
    sources: { ".": "./src/index.ts" },
    declarations: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    wildcard: { "./*": { types: "./dist/*.d.ts", default: "./dist/*.js" } },
  };
  const OUTPUT = `packages/api/${GENERATED}`;
  const RESULT = { role: "admin", balance: { cents: "5" }, home: { zip: "1" } };

  function workspace(layout: keyof typeof LAYOUTS, exported: keyof typeof EXPORTS, more: Tree = {}): TestProject {
    const { money, links } = LAYOUTS[layout];
    const name = exported === "wildcard" ? "@acme/models/user" : "@acme/models";
    const files = {
      "package.json": { private: true, workspaces: ["packages/*"] },
      [`${money}/package.json`]: { name: "money", type: "module", exports: "./index.js" },
      [`${money}/index.d.ts`]: "export interface Money { cents: number }\nexport declare enum Currency { Euro = 0 }",
      [`${money}/index.js`]: "export const Currency = { Euro: 0, 0: 'Euro' };",
      "packages/models/package.json": {
        name: "@acme/models",
        type: "module",
        exports: EXPORTS[exported],
        dependencies: { money: "1" },
      },
      "packages/models/tsconfig.json": tsconfig({ ...NODE, declaration: true }),
      "packages/models/src/index.ts": 'export { Role, type User } from "./user.js";',
      "packages/models/src/home.ts": "export interface Home { zip: number }",
      "packages/models/src/user.ts": `import type { Money } from "money";
        import type { Home } from "./home.js";
        export enum Role { Admin, Guest }
        export interface User { role: Role; balance: Money; home: Home }`,
      "packages/api/package.json": { name: "@acme/api", type: "module", dependencies: { "@acme/models": "*" } },
      "packages/api/tsconfig.json": tsconfig(NODE),
      "packages/api/src/dto.ts": `export interface UserDto { role: "admin" | "guest"; balance: MoneyDto; home: HomeDto }
        export interface MoneyDto { cents: string }
        export interface HomeDto { zip: string }`,
      "packages/api/src/main.ts": `import { Role } from "${name}";
        ${main(undefined, "{ role: Role.Admin, balance: { cents: 5 }, home: { zip: 1 } }")}`,
    };
    return project({ ...files, ...more }, links);
  }

  async function result(made: TestProject, exported: keyof typeof EXPORTS): Promise<unknown> {
    await made.compile("-p", "packages/models");
    await made.compile("-p", "packages/api");
    return exported === "sources" ? bundled(made, "packages/api/src/main.ts") : made.run("packages/api/dist/main.js");
  }

  describe.each([
    ["npm", "sources"],
    ["npm", "declarations"],
    ["pnpm", "sources"],
    ["pnpm", "declarations"],
  ] as const)("of %s, where the sibling exports %s", (layout, exported) => {
    it("imports it by name, however its models are found", async () => {
      const made = workspace(layout, exported);
      await made.generate(`${MAPPING} -r --from-source ../models/src`, "packages/api");
      const beforeBuild = made.read(OUTPUT);
      expect(made.importsOf(OUTPUT)).toEqual(["@acme/models", "./dto.js"]);
      expect(await result(made, exported)).toEqual(RESULT);

      for (const [flags, cwd] of [
        ["--from-source @acme/models", "packages/api"],
        ["--from-source ../models/src/user.ts", "packages/api"],
        ["", "."],
        [`--from-source @acme/models -d ${OUTPUT}`, "."],
      ]) {
        fs.rmSync(made.path(OUTPUT));
        await made.generate(`${MAPPING} -r ${flags}`, cwd);
        expect(made.read(OUTPUT), flags).toBe(beforeBuild);
      }
    });
  });

  it("finds the subpath under a wildcard of exports", async () => {
    const made = workspace("pnpm", "wildcard");
    await made.generate(`${MAPPING} -r`);
    expect(made.importsOf(OUTPUT)).toEqual(["@acme/models/user", "./dto.js"]);
    expect(await result(made, "wildcard")).toEqual(RESULT);
  });

  it("keeps the default destination out of a sibling", async () => {
    const made = workspace("pnpm", "sources", { "packages/api/src/main.ts": "export {};" });
    await made.generate("--from UserDto --to User -r");
    expect(made.importsOf("packages/api/src/user-dto-to-user.gen.ts")).toEqual(["@acme/models", "./dto.js"]);
    await made.compile("-p", "packages/api");
  });

  it("lets each package of one run import in its own way", async () => {
    const made = workspace("pnpm", "declarations", {
      "packages/models/src/row.ts": "export interface Row { role: string; balance: { cents: string } }",
      "datamapper.config.json": {
        options: [
          { from: "User", to: "UserDto", recursive: true, destination: OUTPUT },
          { from: "User", to: "Row", destination: "packages/models/src/row.gen.ts" },
        ],
      },
    });
    await made.generate("");
    expect(made.importsOf("packages/models/src/row.gen.ts")).toEqual(["./row.js", "./user.js"]);
    expect(made.importsOf(OUTPUT)).toEqual(["@acme/models", "./dto.js"]);
    expect(await result(made, "declarations")).toEqual(RESULT);
  });

  it("asks for the sibling's dependency when the code needs a value of it", async () => {
    const made = workspace("pnpm", "sources", {
      "packages/models/src/index.ts": 'import type { Currency } from "money";\nexport interface Price { in: Currency }',
      "packages/api/src/main.ts": "export interface PriceDto { in: string }",
    });
    const command = "--from PriceDto --to Price --to-source @acme/models";
    const { output } = await made.attempt(command, "packages/api");
    expect(output).toMatch(/broken-source[^]*"money"[^]*add that package to the dependencies/);

    writeTree(made.folder, {
      "packages/api/package.json": { type: "module", dependencies: { "@acme/models": "*", money: "1" } },
    });
    fs.symlinkSync(made.path(LAYOUTS.pnpm.money), made.path("packages/api/node_modules/money"), "junction");
    await made.generate(command, "packages/api");
    await made.compile("-p", "packages/api");
  });
});
