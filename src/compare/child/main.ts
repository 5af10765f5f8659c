// The process in which the user's code runs.
import { type Answer, type Assignment, leftFor, type Verdict } from "../protocol.js";
import { installFakes } from "./fakes.js";
import { abandon } from "./failure.js";
import { judge } from "./judge.js";
import { firstLineOf } from "./source-text.js";
import { pulse, startWatchdog } from "./watchdog.js";

const send: (answer: Answer) => unknown = process.send?.bind(process) ?? ((): void => {});
const exit: (status: number) => never = process.exit.bind(process);
const { setImmediate: afterPending } = globalThis;

// Code that finds a channel takes itself for a worker of some cluster.
delete process.send;
process.exit = (): never => abandon("exit", "calls process.exit");
// What a function starts and does not wait for is no part of its result.
process.on("unhandledRejection", (): void => {});
process.on("uncaughtException", (): void => {});
process.on("disconnect", () => exit(0));
installFakes();
startWatchdog();

process.on("message", async (assignment: Assignment): Promise<void> => {
  const timers: number = countRunning();
  pulse.begin();
  const verdict: Verdict = await judge(assignment).catch((error: unknown) =>
    leftFor("load", `the functions could not be compared: ${firstLineOf(error)}`),
  );
  await new Promise((resolve) => afterPending(resolve));
  pulse.end();
  send({ verdict, isSpent: countRunning() > timers });
});

function countRunning(): number {
  // Printing opens a stream, and the process's own channels come and go.
  return process.getActiveResourcesInfo().filter((kind) => /^(?:Timeout|TCP|UDP|Process|FSEvent)/.test(kind)).length;
}
