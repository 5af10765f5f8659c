import type { Verdict } from "../protocol.js";

/** Why a function cannot be compared. The message goes on from "the old function". */
export class Abandonment extends Error {
  readonly why: Verdict["cause"];

  constructor(why: Verdict["cause"], message: string) {
    super(message);
    this.why = why;
  }
}

let pending: Abandonment | undefined;

/** Stops the call under way. It is also noted, because the user's code may catch what is thrown. */
export function abandon(why: Verdict["cause"], message: string): never {
  throw (pending ??= new Abandonment(why, message));
}

export function takeAbandonment(): Abandonment | undefined {
  const taken: Abandonment | undefined = pending;
  pending = undefined;
  return taken;
}
