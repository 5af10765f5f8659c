import { createRequire } from "node:module";

/** From about this many mappings on, a run is long enough for V8's own pace. */
const LONG_RUN: number = 250;

let isDelayed: boolean = false;

/**
 * A short run ends before most of what V8 optimizes has paid for itself, and the optimizer takes the other core meanwhile.
 * The flag belongs to the V8 of Node 20. It changes the process, so only the command calls this, and only once the
 * compiler is loaded, because V8 refuses cached code that was saved under other flags.
 */
export function optimizeLater(mappings: number): void {
  if (isDelayed || mappings >= LONG_RUN || !process.versions.v8.startsWith("11.")) return;
  isDelayed = true;
  const { setFlagsFromString }: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  setFlagsFromString("--interrupt-budget=500000");
  // The compile cache is saved at the exit, and has to be saved under V8's default.
  process.prependOnceListener("exit", (): void => setFlagsFromString("--interrupt-budget=67584"));
}
