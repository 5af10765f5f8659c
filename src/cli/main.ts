#!/usr/bin/env node
import { Console } from "node:console";
import { systemCode, systemReason } from "../support/system-error.js";
import { cacheCompiledCode } from "./compile-cache.js";
import { optimizeLater } from "./engine.js";
import { runCli } from "./run.js";
import { wantsColour } from "./text.js";

cacheCompiledCode();

let isOutputLost: boolean = false;

process.stdout.on("error", (error: Error): void => {
  // A reader such as `head` may leave early.
  if (systemCode(error) === "EPIPE") return;
  isOutputLost = true;
  process.exitCode = 1;
  process.stderr.write(`error write-failed: cannot write to standard output: ${systemReason(error)}\n`);
  process.stderr.write("  help: redirect it elsewhere, or name a file with -d\n");
});
// There is nowhere left to report this one.
process.stderr.on("error", (): void => {});

// A config module may log, and stdout is for results alone.
globalThis.console = new Console(process.stderr);

const status: number = await runCli(process.argv.slice(2), {
  // A getter, because it throws if the directory was deleted, and runCli reports what is thrown inside it.
  get cwd(): string {
    return process.cwd();
  },
  stdout: process.stdout,
  stderr: process.stderr,
  colour: wantsColour(process.stderr.isTTY, process.env),
  stdoutColour: wantsColour(process.stdout.isTTY, process.env),
  isLive: process.stderr.isTTY && process.env["TERM"] !== "dumb",
  beforeBuild: optimizeLater,
  interruption: (): AbortSignal => {
    const controller: AbortController = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, (): void => controller.abort());
    return controller.signal;
  },
});
if (!isOutputLost) process.exitCode = status;
