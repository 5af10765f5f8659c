import type { MessagePort } from "node:worker_threads";
import type { HostOptions } from "../run-place.js";

export interface LintRequest extends HostOptions {
  readonly file: string;
  /** The text in the editor, without a byte order mark. */
  readonly text: string;
  /** The linter's working directory. */
  readonly root: string;
}

/** Lines count from 1 and columns from 0, as a rule reports them. */
export interface LintPosition {
  readonly line: number;
  readonly column: number;
}

export interface LintSuggestion {
  readonly title: string;
  readonly edits: readonly { readonly start: number; readonly end: number; readonly text: string }[];
}

export interface LintMessage {
  readonly message: string;
  readonly isWarning: boolean;
  readonly start: LintPosition;
  readonly end?: LintPosition | undefined;
  readonly suggestions: readonly LintSuggestion[];
}

/** What the worker is started with. It posts one list of messages for each request, and then sets the signal. */
export interface LintChannel {
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

export const WAITING: number = 0;
export const ANSWERED: number = 1;
export const ENDED: number = 2;
