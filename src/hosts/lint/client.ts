// A rule has to answer at once, while configs, plug-ins and formatters load asynchronously. So a thread does the work.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { ANSWERED, type LintChannel, type LintMessage, type LintRequest, WAITING } from "./protocol.js";

/** A thread that runs out of memory cannot say so, and a config can loop for ever. */
const PATIENCE_MS: number = 5 * 60_000;

let running: (LintChannel & { readonly worker: Worker }) | undefined;

/** Blocks until the worker has answered. One that has stopped gives a message, and is replaced at the next call. */
export function askWorker(request: LintRequest): readonly LintMessage[] {
  const { worker, port, signal } = (running ??= startWorker());
  Atomics.compareExchange(signal, 0, ANSWERED, WAITING);
  port.postMessage(request);
  Atomics.wait(signal, 0, WAITING, PATIENCE_MS);
  const answer: { message: LintMessage[] } | undefined = receiveMessageOnPort(port);
  if (answer !== undefined) return answer.message;
  running = undefined;
  void worker.terminate();
  const message: string = "datamapper stopped without an answer. Run the command datamapper to see why. (internal)";
  return [{ message, isWarning: false, start: { line: 1, column: 0 }, suggestions: [] }];
}

function startWorker(): LintChannel & { readonly worker: Worker } {
  const { port1, port2 } = new MessageChannel();
  const signal: Int32Array = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const worker: Worker = new Worker(new URL("worker.js", import.meta.url), {
    workerData: { port: port2, signal } satisfies LintChannel,
    transferList: [port2],
    // Some of the linter's own flags, such as --input-type, would stop a worker.
    execArgv: [],
  });
  // The signal tells of the failure, and without a listener it would end the linter too.
  worker.on("error", (): void => {});
  worker.unref();
  return { worker, port: port1, signal };
}
