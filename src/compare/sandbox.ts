import { type ChildProcess, spawn } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { type Answer, type Assignment, leftFor, type Stop, type Verdict, WATCHDOG_DESCRIPTOR } from "./protocol.js";

/** It is the built file wherever this one runs from, since Node cannot run the source. */
const ENTRY: string = join(PACKAGE_ROOT, "dist/esm/src/compare/child/main.js");

const HEAP_MEGABYTES: number = 384;

/** The status with which V8 gives up when its heap is full, where that is not a signal. */
const ABORTED: number = 134;

interface Child {
  readonly process: ChildProcess;
  /** It settles when the process is gone, with the verdict for what it was doing. */
  readonly ended: Promise<Verdict>;
}

/** The child process in which the user's code runs, one assignment at a time. It is replaced when it dies. */
export class Sandbox {
  #child: Child | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Lets the process start while the caller prepares its first assignment. */
  warmUp(): void {
    this.#running();
  }

  run(assignment: Assignment): Promise<Verdict> {
    return this.#inTurn(async (): Promise<Verdict> => {
      const child: Child = this.#running();
      const answered: Promise<Answer> = new Promise((resolve) => child.process.once("message", resolve));
      // A process that cannot be written to has ended, which `ended` reports.
      child.process.send(assignment, (): void => {});
      const died: Promise<Answer> = child.ended.then((verdict): Answer => ({ verdict, isSpent: true }));
      const { verdict, isSpent }: Answer = await Promise.race([answered, died]);
      if (isSpent) await this.#stop();
      return verdict;
    });
  }

  close(): Promise<void> {
    return this.#inTurn(() => this.#stop());
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result: Promise<T> = this.#queue.then(work);
    this.#queue = result.catch((): void => {});
    return result;
  }

  #running(): Child {
    const { exitCode, signalCode }: Partial<ChildProcess> = this.#child?.process ?? {};
    if (this.#child === undefined || exitCode !== null || signalCode !== null) this.#child = startChild();
    return this.#child;
  }

  async #stop(): Promise<void> {
    const child: Child | undefined = this.#child;
    this.#child = undefined;
    child?.process.kill("SIGKILL");
    await child?.ended;
  }
}

/** The child may read files, load addons and start its watchdog. Other runtimes have only the child's own guard. */
function permissionFlags(): string[] {
  const isNode: boolean = !("bun" in process.versions || "deno" in process.versions);
  const flag: string | undefined = ["--permission", "--experimental-permission"].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  return isNode && flag !== undefined ? [flag, "--allow-fs-read=*", "--allow-worker", "--allow-addons"] : [];
}

function startChild(): Child {
  const flags: string[] = [`--max-old-space-size=${HEAP_MEGABYTES}`, ...permissionFlags()];
  const child: ChildProcess = spawn(process.execPath, [...flags, ENTRY], {
    stdio: ["ignore", "ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
  });
  let report: string = "";
  child.stdio[WATCHDOG_DESCRIPTOR]?.on("data", (chunk: Buffer): void => void (report += chunk.toString()));
  const ended: Promise<Verdict> = new Promise((resolve) => {
    child.on("error", (error: Error) => resolve(leftFor("load", `no process could be started: ${error.message}`)));
    child.on("close", (status, signal) => resolve(verdictOfEnd(report, status, signal)));
  });
  return { process: child, ended };
}

function verdictOfEnd(report: string, status: number | null, signal: NodeJS.Signals | null): Verdict {
  if (report !== "") {
    const { cause, side }: Stop = JSON.parse(report);
    return leftFor(
      cause,
      `the ${side} function ${cause === "timeout" ? "did not finish in time" : "ran out of memory"}`,
    );
  }
  return status === ABORTED || signal === "SIGABRT" || signal === "SIGTRAP"
    ? leftFor("memory", "one of the functions ran out of memory")
    : leftFor("exit", "one of the functions ended the process");
}
