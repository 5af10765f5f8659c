import { createRequire } from "node:module";

/**
 * A run ends before most of what V8 optimizes has paid for itself, and the optimizer takes the other core meanwhile.
 * The flag belongs to the V8 of Node 20. It changes the process, so only the command calls this, and only once the
 * compiler is loaded, because V8 refuses bytecode that was saved under other flags.
 */
export function optimizeLater(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  const { setFlagsFromString }: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  setFlagsFromString("--interrupt-budget=500000");
}
