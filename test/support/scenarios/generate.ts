import path from "node:path";
import { Writable } from "node:stream";
import { runCli } from "../../../src/cli/run.js";
import { builtInFiles } from "../../../src/write/built-ins.js";
import { readTree } from "../folders.js";
import { withoutSummary } from "./diagnostics.js";
import { commandLineOf, type Scenario } from "./scenario.js";
import { type Copy, copyScenario } from "./workspace.js";

/** What datamapper did in a scenario's copy. Paths are relative to `folder`. */
export interface Generated extends Copy {
  readonly name: string;
  readonly status: number;
  readonly stdout: string;
  readonly diagnostics: string;
  /** All that is in the folder afterwards. */
  readonly files: readonly string[];
  /** Written, altered or removed. */
  readonly changed: readonly string[];
  /** The text of each written file that is not a copy of a built-in. */
  readonly written: ReadonlyMap<string, string>;
}

export async function generate(scenario: Scenario, workFolder: string, run = runCli): Promise<Generated> {
  const copy = copyScenario(scenario, workFolder);
  const [stdout, stderr] = [new Capture(), new Capture()];
  const before = readTree(copy.folder);
  const status = await run(commandLineOf(scenario), { cwd: copy.folder, stdout, stderr });
  const after = readTree(copy.folder);

  const written = [...after].filter(([name, content]) => !before.get(name)?.equals(content));
  const removed = [...before.keys()].filter((name) => !after.has(name));
  const texts = written.map(([name, content]) => [name, content.toString()] as const);
  return {
    ...copy,
    name: scenario.name,
    status,
    stdout: stdout.text,
    diagnostics: withoutSummary(stderr.text).replaceAll(copy.folder, "<scenario>"),
    files: [...after.keys()],
    changed: [...written.map(([name]) => name), ...removed],
    written: new Map(texts.filter(([name, text]) => !isBuiltIn(name, text))),
  };
}

const BUILT_INS = ([".js", ".ts", ""] as const).flatMap((extension) => builtInFiles(".", "all", extension));

function isBuiltIn(name: string, text: string): boolean {
  return BUILT_INS.some((file) => file.path === path.basename(name) && file.content === text);
}

class Capture extends Writable {
  text = "";

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.text += chunk.toString();
    done();
  }
}
