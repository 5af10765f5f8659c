import path from "node:path";
import { createJiti } from "jiti";
import { runCli } from "../../src/cli/run.js";
import { ts } from "../../src/compiler/compiler.js";

export async function cli(cwd: string, ...args: string[]) {
  let output = "";
  const stream = { write: (text: string) => (output += text) };
  const status = await runCli(args, { cwd, stdout: stream, stderr: stream });
  return { status, output };
}

/** The exports of a generated file. */
export function load(folder: string, name: string): Promise<Record<string, (from: unknown) => unknown>> {
  // The compiler is loaded already, and jiti's own Babel is not.
  const transform = ({ source }: { source: string }) => ({
    code: ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }),
  });
  return createJiti(import.meta.url, { fsCache: false, transform }).import(path.join(folder, name));
}

export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

export const times = (count: number, make: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
