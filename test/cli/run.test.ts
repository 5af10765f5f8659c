import path from "node:path";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { runCli } from "../../src/cli/run.js";
import { HEADER } from "../../src/model/output.js";
import { readTree } from "../support/folders.js";
import { project } from "./project.js";

// The files of a worker share their modules, and these ones get a mock.
vi.hoisted(() => vi.resetModules());
afterAll(() => void vi.resetModules());

const generator = vi.hoisted(() => ({ loads: 0, buildFiles: vi.fn() }));
vi.mock("../../src/run/generate.js", () => {
  generator.loads++;
  return { buildFiles: generator.buildFiles, importExtensionFor: () => ".ts" };
});
beforeEach(() => void generator.buildFiles.mockReset());

async function run(line: string, cwd = project()) {
  const said = { stdout: "", stderr: "" };
  const stream = (name: keyof typeof said) => ({ write: (text: string) => (said[name] += text) });
  const status = await runCli(line.split(" "), { cwd, stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...said, files: readTree(cwd) };
}

const AB = "--from A --to B";
const output = (file: string, kind = "converters") => ({ path: file, content: `${HEADER}\n`, kind });
const problem = (severity: string) => ({ code: "unmapped-target", severity, message: "m", help: "h" });

it("answers help, version and bad usage without loading the generator", async () => {
  const loads = generator.loads;
  expect(await run("--oops -h")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage:"), stderr: "" });
  expect(await run("-v")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(await run("--from A")).toMatchObject({ status: 2, stdout: "" });
  expect(generator.loads).toBe(loads);
});

it("closes with what it wrote", async () => {
  const cwd = project();
  const files = [output(path.join(cwd, "src/a.ts")), output(path.join(cwd, "lib/number.ts"), "built-in")];
  generator.buildFiles.mockReturnValueOnce({ files, diagnostics: [problem("warning")] });
  const first = await run(AB, cwd);
  expect(first.status).toBe(0);
  expect(first.stderr).toMatch(/\nWrote src\/a.ts and 1 built-in module in lib \(1 warning\)\.\n$/);
  generator.buildFiles.mockReturnValueOnce({ files, diagnostics: [] });
  expect((await run(AB, cwd)).stderr).toBe("Up to date: src/a.ts and 1 built-in module in lib.\n");
});

it("prints code for - and writes nothing", async () => {
  generator.buildFiles.mockReturnValue({ files: [output("-")], diagnostics: [] });
  expect(await run(`${AB} -d -`)).toMatchObject({ status: 0, stdout: `${HEADER}\n`, files: new Map() });
});

it("writes and prints nothing after an error, and tells what else is in the way", async () => {
  const cwd = project({ "mine.ts": "mine" });
  const files = [output("-"), output(path.join(cwd, "a.ts")), output(path.join(cwd, "mine.ts"))];
  generator.buildFiles.mockReturnValue({ files, diagnostics: [problem("error")] });
  const result = await run(AB, cwd);
  expect(result).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("mine.ts error not-generated"),
  });
  expect([...result.files.keys()]).toEqual(["mine.ts"]);
});

it("turns an exception into a diagnostic", async () => {
  generator.buildFiles.mockImplementation(() => {
    throw new Error("broken\n    at somewhere (a.js:1:1)");
  });
  const { status, stderr } = await run(AB);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error internal: .*broken\n {2}help: .*\n\n$/);
});

it("copies the built-ins", async () => {
  const { status, files } = await run("copy-converts lib");
  expect(status).toBe(0);
  expect(files.get("lib/number.ts")?.toString()).toMatch(/^\/\/ Code generated[^]*from "\.\/[\w-]+\.ts"/);
  const bare = await run("copy-converts lib --import-extension none");
  expect(bare.files.get("lib/number.ts")?.toString()).toMatch(/from "\.\/[\w-]+"/);
});
