// A second thread ends the process, as the first may be in an endless loop and the parent may be busy or gone.
import { writeSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { type Stop, WATCHDOG_DESCRIPTOR } from "../protocol.js";

const TICK_MILLISECONDS: number = 100;
const TICKS_FOR_CALL: number = 20;
const TICKS_FOR_PACKAGE: number = 200;
/** A comparison gets these ticks, and one more for every few calls that it has made. So a slow function ends early. */
const TICKS_AT_START: number = 40;
const CALLS_FOR_TICK: number = 4;
const MOST_BYTES: number = 700 * 2 ** 20;

/** The places in the memory that the threads share. */
const Cell = { Comparison: 0, Calls: 1, IsNew: 2, Loading: 3, Never: 4 } as const;

const cells: Int32Array = isMainThread ? new Int32Array(new SharedArrayBuffer(32)) : workerData;

let comparisons: number = 0;

/** How the first thread shows that it is getting on. */
export const pulse = {
  begin(): void {
    Atomics.store(cells, Cell.Calls, 0);
    Atomics.store(cells, Cell.Comparison, ++comparisons);
  },
  end: (): void => void Atomics.store(cells, Cell.Comparison, 0),
  call(side: Stop["side"]): void {
    Atomics.store(cells, Cell.IsNew, Number(side === "new"));
    Atomics.add(cells, Cell.Calls, 1);
  },
  isLoading: (): boolean => Atomics.load(cells, Cell.Loading) > 0,
  /** A package gets longer to load than a function gets to return. */
  loading<T>(load: () => T): T {
    Atomics.add(cells, Cell.Loading, 1);
    try {
      return load();
    } finally {
      Atomics.add(cells, Cell.Calls, 1);
      Atomics.sub(cells, Cell.Loading, 1);
    }
  },
};

export function startWatchdog(): void {
  new Worker(new URL(import.meta.url), { workerData: cells }).unref();
}

function watch(): void {
  const parent: number = process.ppid;
  let [comparison, calls, ticksOfComparison, ticksOfCall]: [number, number, number, number] = [0, 0, 0, 0];
  while (isAlive(parent)) {
    Atomics.wait(cells, Cell.Never, 0, TICK_MILLISECONDS);
    const [nowComparison, nowCalls] = [Atomics.load(cells, Cell.Comparison), Atomics.load(cells, Cell.Calls)];
    const isLoading: boolean = pulse.isLoading();
    const goesOn: boolean = nowComparison !== 0 && nowComparison === comparison;
    ticksOfComparison = goesOn ? ticksOfComparison + Number(!isLoading) : 0;
    ticksOfCall = goesOn && nowCalls === calls ? ticksOfCall + 1 : 0;
    [comparison, calls] = [nowComparison, nowCalls];
    if (process.memoryUsage.rss() > MOST_BYTES) return report("memory");
    const isStuck: boolean = ticksOfCall >= (isLoading ? TICKS_FOR_PACKAGE : TICKS_FOR_CALL);
    if (isStuck || ticksOfComparison >= TICKS_AT_START + calls / CALLS_FOR_TICK) return report("timeout");
  }
}

/** An orphan gets another parent, except on Windows. */
function isAlive(parent: number): boolean {
  try {
    return process.ppid === parent && process.kill(parent, 0);
  } catch {
    return false;
  }
}

function report(cause: Stop["cause"]): void {
  const stop: Stop = { cause, side: Atomics.load(cells, Cell.IsNew) === 1 ? "new" : "old" };
  writeSync(WATCHDOG_DESCRIPTOR, JSON.stringify(stop));
}

if (!isMainThread) {
  try {
    watch();
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}
