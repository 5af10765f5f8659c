import fs from "node:fs";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { discard, writeTree } from "../support/folders.js";
import type { Tree } from "../support/project.js";
import { host, hostProject, MENDED, MISTAKEN, MODELS, own } from "./project.js";

/** What one build came to. */
interface Built {
  code: string;
  errors: string;
  warnings: string;
}

/** Each function builds `src/main.ts`. `watch` tells of every build, and returns the way to stop. */
interface Bundler {
  build(): Promise<Built>;
  watch(tell: (built: Built) => void): Promise<() => Promise<unknown>>;
}

const datamapper = own("datamapper/unplugin");
const project = hostProject({ "src/main.ts": 'export { toCard } from "./card.mapper.gen.js";\n' });
const [root, entry, output] = [project.folder, project.path("src/main.ts"), project.path("src/card.mapper.gen.ts")];
const write = (tree: Tree) => writeTree(root, tree);
const withField = (name: string) => MODELS.replaceAll("{", `{ ${name}: boolean;`);
const PATIENTLY = { timeout: 60_000, interval: 50 };
afterAll(() => discard(root));

const failed = (error: unknown): Built => ({ code: "", errors: String(error), warnings: "" });
const stripTypes = (code: string): string => host("esbuild").transformSync(code, { loader: "ts" }).code;

function rollupLike(watcher: any, tell: (built: Built) => void) {
  watcher.on("event", ({ code, error }: { code: string; error: unknown }) => {
    if (code === "ERROR") tell(failed(error));
    if (code === "BUNDLE_END") tell({ code: project.read("out/main.js"), errors: "", warnings: "" });
  });
  return () => watcher.close();
}

function vite(): Bundler {
  const options = (warnings: string[], watch?: object) => ({
    root,
    configFile: false,
    logLevel: "silent",
    customLogger: { ...host("vite").createLogger("silent"), warn: (text: string) => warnings.push(text) },
    plugins: [datamapper.vite()],
    build: { lib: { entry, formats: ["es"], fileName: "main" }, outDir: "out", watch },
  });
  return {
    async build() {
      const warnings: string[] = [];
      const read = () => ({ code: project.read("out/main.js"), errors: "", warnings: warnings.join() });
      return host("vite").build(options(warnings)).then(read, failed);
    },
    watch: async (tell) => rollupLike(await host("vite").build(options([], {})), tell),
  };
}

function rollup(): Bundler {
  const typescript = {
    name: "typescript",
    resolveId: (id: string, importer?: string) =>
      importer && new URL(id.replace(/js$/, "ts"), `file://${importer}`).pathname,
    transform: stripTypes,
  };
  const options = () => ({ input: entry, plugins: [datamapper.rollup({ cwd: root }), typescript] });
  return {
    async build() {
      const warnings: string[] = [];
      const read = async (bundle: any) => {
        return { code: (await bundle.generate({})).output[0].code, errors: "", warnings: warnings.join() };
      };
      const onwarn = ({ message }: Error) => warnings.push(message);
      return host("rollup")
        .rollup({ ...options(), onwarn })
        .then(read, failed);
    },
    watch: async (tell) =>
      rollupLike(host("rollup").watch({ ...options(), output: { dir: project.path("out") } }), tell),
  };
}

function webpackLike(name: string, plugin: () => unknown): Bundler {
  const esbuild = JSON.stringify(host.resolve("esbuild"));
  write({ "loader.cjs": `module.exports = (code) => require(${esbuild}).transformSync(code, { loader: "ts" }).code;` });
  const compiler = () =>
    host(name)({
      context: root,
      mode: "none",
      entry,
      output: { path: project.path("out"), library: { type: "commonjs2" } },
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\.ts$/, loader: project.path("loader.cjs") }] },
      plugins: [plugin()],
    });
  const read = (error: unknown, stats: any): Built => {
    if (error) return failed(error);
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    const text = (list: Error[]) => list.map(({ message }) => message).join();
    return {
      code: errors.length > 0 ? "" : project.read("out/main.js"),
      errors: text(errors),
      warnings: text(warnings),
    };
  };
  return {
    build: () =>
      new Promise((resolve) => compiler().run((error: unknown, stats: unknown) => resolve(read(error, stats)))),
    async watch(tell) {
      const watching = compiler().watch({}, (error: unknown, stats: unknown) => tell(read(error, stats)));
      return () => new Promise((resolve) => watching.close(resolve));
    },
  };
}

function esbuild(): Bundler {
  const options = { absWorkingDir: root, entryPoints: [entry], bundle: true, write: false, logLevel: "silent" };
  const text = (list: { text: string }[]) => list.map((message) => message.text).join();
  const read = ({ outputFiles = [], errors, warnings }: any) => ({
    code: text(outputFiles),
    errors: text(errors),
    warnings: text(warnings),
  });
  return {
    build: () =>
      host("esbuild")
        .build({ ...options, plugins: [datamapper.esbuild()] })
        .then(read, failed),
    async watch(tell) {
      const listener = {
        name: "listener",
        setup: (build: any) => build.onEnd((result: unknown) => tell(read(result))),
      };
      const context = await host("esbuild").context({ ...options, plugins: [datamapper.esbuild(), listener] });
      await context.watch();
      return () => context.dispose();
    },
  };
}

describe.each([
  ["Vite", vite()],
  ["Rollup", rollup()],
  ["webpack", webpackLike("webpack", datamapper.webpack)],
  ["Rspack", webpackLike("@rspack/core", datamapper.rspack)],
  ["esbuild", esbuild()],
])("%s", (_, bundler) => {
  it("generates before the build, passes warnings on, and fails on an error", async () => {
    fs.rmSync(output, { force: true });
    write({
      "src/card.mapper.ts": MENDED,
      "src/models.ts": MODELS.replace("id: string;", "id: string; note?: string;"),
    });
    expect(await bundler.build()).toEqual({
      code: expect.stringContaining("emial"),
      errors: "",
      warnings: expect.stringContaining("Card.note"),
    });
    expect(fs.existsSync(output)).toBe(true);
    write({ "src/models.ts": MODELS });
    expect(await bundler.build()).toMatchObject({ errors: "", warnings: "" });
    write({ "src/card.mapper.ts": MISTAKEN });
    expect((await bundler.build()).errors).toMatch(/card\.mapper\.ts:3.*emial/);
  });

  it("builds again when a model changes, also after an error and after a replayed run", async () => {
    write({ "src/card.mapper.ts": MENDED, "src/models.ts": MODELS });
    await bundler.build();
    let last: Built | undefined;
    const stop = await bundler.watch((built) => (last = built));
    onTestFinished(async () => void (await stop()));
    await expect.poll(() => last?.code, PATIENTLY).toContain("emial");
    // A watcher may take a moment to start after the build that it reports, so the edit is repeated.
    const after = (models: string, part: keyof Built) =>
      expect.poll(() => (last?.[part].includes("fresh") || write({ "src/models.ts": models }), last?.[part]), {
        ...PATIENTLY,
        interval: 500,
      });
    await after(MODELS.replace("id: string;", "id: string; fresh: boolean;"), "errors").toContain("Card.fresh");
    await after(withField("fresh"), "code").toContain("fresh");
  });
});

it("serves an edited model through Vite's dev server, which an error leaves running", async () => {
  fs.rmSync(output, { force: true });
  write({ "src/card.mapper.ts": MENDED, "src/models.ts": MODELS });
  const errors: string[] = [];
  const server = await host("vite").createServer({
    root,
    configFile: false,
    logLevel: "silent",
    customLogger: { ...host("vite").createLogger("silent"), error: (text: string) => errors.push(text) },
    plugins: [datamapper.vite()],
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const served = async () => (await server.transformRequest("/src/card.mapper.gen.ts")).code;
  expect(await served()).toContain("emial");
  write({ "src/card.mapper.ts": MISTAKEN });
  await expect.poll(() => errors.join(), PATIENTLY).toContain("emial");
  write({ "src/card.mapper.ts": MENDED, "src/models.ts": withField("served") });
  await expect.poll(served, PATIENTLY).toContain("served");
});

it("runs the config that it is given, and deletes an orphan as the command does", async () => {
  const build = async (destination: string) => {
    write({ "api/maps.yaml": `options: [{ from: A, to: B, destination: ${destination} }]` });
    const plugins = [datamapper.esbuild({ cwd: "api", config: "maps.yaml" })];
    await host("esbuild").build({ absWorkingDir: root, entryPoints: [`api/${destination}`], write: false, plugins });
  };
  write({ "api/models.ts": "export interface A { n: number }\nexport interface B { n: number }\n" });
  await build("one.ts");
  await build("two.ts");
  expect(fs.readdirSync(project.path("api"))).toEqual(["maps.yaml", "models.ts", "two.ts"]);
});
