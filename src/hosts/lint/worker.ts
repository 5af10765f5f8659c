import { Console } from "node:console";
import { workerData } from "node:worker_threads";
import { ANSWERED, ENDED, type LintChannel, type LintRequest } from "./protocol.js";

const { port, signal }: LintChannel = workerData;

function wake(state: number): void {
  Atomics.store(signal, 0, state);
  Atomics.notify(signal, 0);
}

process.on("exit", (): void => wake(ENDED));
// A config module may log, and stdout is for the linter's report.
globalThis.console = new Console(process.stderr);

// It is loaded only now, so that a failure to load it wakes the linter too.
const { lintFile } = await import("./lint-file.js");

port.on("message", async (request: LintRequest): Promise<void> => {
  port.postMessage(await lintFile(request));
  wake(ANSWERED);
});
