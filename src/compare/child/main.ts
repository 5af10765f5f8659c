// The process in which the user's code runs.
import { type Answer, type Assignment, leftFor, type Verdict } from "../protocol.js";
import { installFakes } from "./fakes.js";
import { abandon } from "./failure.js";
import { installGuard } from "./guard.js";
import { judge } from "./judge.js";
import { firstLineOf } from "./source-text.js";
import { pulse, startWatchdog } from "./watchdog.js";

const send: (answer: Answer) => unknown = process.send?.bind(process) ?? ((): void => {});
const exit: (status: number) => never = process.exit.bind(process);
const { setImmediate: afterPending, setTimeout: after } = globalThis;

/** How long the timers that a function has left get to show what they do. */
const GRACE_MILLISECONDS: number = 50;

// Code that finds a channel takes itself for a worker of some cluster.
delete process.send;
process.exit = (): never => abandon("exit", "calls process.exit");
// What a function starts and does not wait for is no part of its result.
process.on("unhandledRejection", (): void => {});
process.on("uncaughtException", (): void => {});
process.on("disconnect", () => exit(0));
installFakes();
startWatchdog();

let refused: Verdict | undefined;
/** A function may wait for ever on what was refused, so this ends the comparison if nothing else has. */
const refusal: Promise<Verdict> = new Promise((resolve) =>
  installGuard((deed): void => {
    const verdict: Verdict = (refused ??= leftFor("effect", `one of the functions ${deed}`));
    afterPending(() => resolve(verdict));
  }),
);

process.on("message", async (assignment: Assignment): Promise<void> => {
  const timers: number = countRunning();
  pulse.begin();
  const verdict: Verdict = await Promise.race([judge(assignment), refusal]).catch((error: unknown) =>
    leftFor("load", `the functions could not be compared: ${firstLineOf(error)}`),
  );
  await new Promise((resolve) => afterPending(resolve));
  const isRunning: boolean = countRunning() > timers;
  if (isRunning) await new Promise((resolve) => after(resolve, GRACE_MILLISECONDS));
  pulse.end();
  // A package may remember a refusal, and hide it from the next function.
  const isSpent: boolean = isRunning || refused !== undefined;
  send({ verdict: verdict.cause === "effect" ? verdict : (refused ?? verdict), isSpent });
});

function countRunning(): number {
  // Printing opens a stream, and the process's own channels come and go.
  return process.getActiveResourcesInfo().filter((kind) => /^(?:Timeout|TCP|UDP|Process|FSEvent)/.test(kind)).length;
}
