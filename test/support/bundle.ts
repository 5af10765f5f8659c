import { createRequire } from "node:module";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { REPOSITORY } from "./process.js";

const esbuild = createRequire(path.join(REPOSITORY, "integration/package.json"))("esbuild");

export interface Bundle {
  readonly code: string;
  /** The files that gave it any code. */
  readonly modules: string[];
}

/** Bundles for the browser, where an import of a Node module is an error. */
export async function bundle(entry: string, options: object = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
    logLevel: "silent",
    ...options,
  });
  const [output] = Object.values<{ inputs: Record<string, { bytesInOutput: number }> }>(metafile.outputs);
  const inputs = Object.entries(output?.inputs ?? {});
  return { code: outputFiles[0].text, modules: inputs.flatMap(([name, input]) => (input.bytesInOutput ? name : [])) };
}

/** The JSON that the code logs, where there is nothing but the language and `console.log`. */
export function runBare(code: string): unknown {
  let logged = "";
  runInNewContext(code, { console: { log: (text: string) => (logged += text) } });
  return JSON.parse(logged);
}
