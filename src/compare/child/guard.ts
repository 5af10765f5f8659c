// The functions get made-up arguments, so they must not act on anything outside this process. Node's permission model
// stands behind this for files and processes, but it tells nobody of an error that the function catches.
import childProcess from "node:child_process";
import dgram from "node:dgram";
import dns from "node:dns";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import net from "node:net";
import threads from "node:worker_threads";
import { abandon } from "./failure.js";
import { pulse } from "./watchdog.js";

type Test = (...given: unknown[]) => boolean;

const FILES: string = "changes files";
const PROCESSES: string = "starts or signals a process";
const NETWORK: string = "uses the network";

const CHANGING: RegExp =
  /^(?:appendFile|[fl]?ch(?:mod|own)|copyFile|cp|link|mkdir|mkdtemp|rename|rm|rmdir|symlink|f?truncate|unlink|[fl]?utimes|writeFile|createWriteStream)/;
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;

/** Calls `onRefusal` with words that go on from "the function", whenever it has stopped one. */
export function installGuard(onRefusal: (deed: string) => void): void {
  const guard = (owner: object, keys: RegExp, deed: string, isHarmful: Test = (): boolean => true): void => {
    for (const key of Object.getOwnPropertyNames(owner).filter((own) => keys.test(own))) {
      const real: unknown = Reflect.get(owner, key);
      if (typeof real !== "function") continue;
      const check = (given: unknown[]): void => {
        if (!isHarmful(...given)) return;
        const message: string = `${deed} (${key}), which a comparison does not allow`;
        // A package that only probes its surroundings as it loads may do without.
        if (pulse.isLoading()) throw new Error(`it ${message}`);
        onRefusal(message);
        abandon("effect", message);
      };
      const guarded: Function = new Proxy(real, {
        apply: (target, self, given): unknown => (check(given), Reflect.apply(target, self, given)),
        construct: (target, given, made): object => (check(given), Reflect.construct(target, given, made)),
      });
      Reflect.set(owner, key, guarded);
    }
  };
  for (const owner of [fs, fs.promises]) {
    guard(owner, CHANGING, FILES, (file) => file !== 1 && file !== 2);
    guard(owner, /^open(?:Sync)?$/, FILES, (_, flags) => opensToWrite(flags));
  }
  // SQLite opens its files by itself.
  guard(Object(process.getBuiltinModule?.("node:sqlite")), /^Database/, FILES);
  guard(childProcess, /^(?:exec|fork|spawn)/, PROCESSES);
  guard(childProcess.ChildProcess.prototype, /^spawn$/, PROCESSES);
  guard(process, /^(?:kill|execve)$/, PROCESSES, (id) => id !== process.pid);
  // A thread would get modules without this guard.
  guard(threads, /^Worker$/, "starts a thread");
  guard(net.Socket.prototype, /^connect$/, NETWORK);
  guard(net.Server.prototype, /^listen$/, NETWORK);
  guard(dgram.Socket.prototype, /^(?:bind|connect|send)/, NETWORK);
  for (const owner of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype])
    guard(owner, /^(?:lookup|resolve|reverse)/, NETWORK);
  guard(globalThis, /^fetch$/, NETWORK);
  syncBuiltinESMExports();
}

function opensToWrite(flags: unknown): boolean {
  if (typeof flags === "number") return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
  return typeof flags === "string" && /[wa+]/.test(flags);
}
