import type { LoadedPlugin } from "../model/config.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { pluginCrash, pluginFailure } from "../model/plugin.js";

/** Thrown where a plug-in misuses what it was given. It passes through the plug-in's own code, and is then reported. */
export class PluginMistake extends Error {
  readonly help: string;

  /** `problem` goes on from "the plug-in NAME". */
  constructor(problem: string, help: string) {
    super(problem);
    this.help = help;
  }
}

/** `when` says what the plug-in was doing, as in "on string -> number". */
export function reportOf(plugin: LoadedPlugin, error: unknown, when: string): Diagnostic {
  const crash: Diagnostic = pluginCrash(plugin, error, when);
  return error instanceof PluginMistake ? pluginFailure(plugin, error.message, error.help, crash.place) : crash;
}

export function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return Array.isArray(value)
    ? "a list"
    : value instanceof Promise
      ? "a promise"
      : typeof value === "object"
        ? "an object"
        : `a ${typeof value}`;
}
