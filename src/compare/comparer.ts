import type { ts } from "../compiler/compiler.js";
import { leftFor, type Slice, type Verdict } from "./protocol.js";
import { Sandbox } from "./sandbox.js";
import { Modules } from "./slice/modules.js";
import { sliceOf } from "./slice/slice.js";
import { Transpiler } from "./slice/transpiler.js";
import type { Inputs } from "./value-spec.js";

export { inputsFor } from "./inputs/inputs.js";
export type { Verdict } from "./protocol.js";
export type { Inputs } from "./value-spec.js";

export interface Callable {
  /** Absolute, with forward slashes. */
  readonly file: string;
  /** A top-level function or constant, `Class.method` or `object.method`. It need not be exported. */
  readonly name: string;
  /** Texts that stand in for files on disk, or for files that do not exist yet. */
  readonly overlay?: ReadonlyMap<string, string> | undefined;
}

/** Runs pairs of functions side by side in a child process. It reads each file on disk once. */
export class Comparer {
  readonly #modules: Modules;
  readonly #transpiler: Transpiler;
  readonly #sandbox: Sandbox = new Sandbox();

  constructor({ compilerOptions }: { compilerOptions: ts.CompilerOptions }) {
    this.#modules = new Modules(compilerOptions);
    this.#transpiler = new Transpiler(compilerOptions);
  }

  /** Calls may overlap. The overlays are read before this returns. */
  async compare(old: Callable, fresh: Callable, inputs: Inputs, options: { shrinks?: boolean } = {}): Promise<Verdict> {
    this.#sandbox.warmUp();
    const slice = ({ file, name, overlay = new Map() }: Callable): Slice =>
      sliceOf(file, name, inputs, this.#modules.under(overlay), this.#transpiler);
    const [before, after]: [Slice, Slice] = [slice(old), slice(fresh)];
    for (const { entry } of [before, after]) if (entry.kind === "missing") return leftFor("load", entry.reason);
    return this.#sandbox.run({ old: before, fresh: after, inputs, shrinks: options.shrinks ?? true });
  }

  /** Waits for the comparisons under way, and ends the child process. */
  close(): Promise<void> {
    return this.#sandbox.close();
  }
}
