import type { Hiding } from "./plan.js";

/** How one target field gets its value. */
export interface ExplainedField {
  readonly target: string;
  /** Empty if it reads nothing of the source. */
  readonly source: string;
  readonly rule: string;
  readonly throws: boolean;
}

/** What converting there and back does not restore. */
export interface Loss {
  readonly field: string;
  readonly reason: string;
}

/** One exported converter, for a reviewer. */
export interface Explanation {
  readonly converter: string;
  readonly from: string;
  readonly to: string;
  readonly fields: readonly ExplainedField[];
  readonly unusedSourceFields: readonly string[];
  /** Set if the converter's models have any. */
  readonly hiddenFields?: Hiding["fields"] | undefined;
  /** Set if a function of the user's is handed a value with a hidden field in it. */
  readonly handedHiddenFields?: Hiding["handedTo"] | undefined;
  /** Set if the opposite converter is generated too. */
  readonly roundTripLosses?: readonly Loss[] | undefined;
  /** The functions of users and plug-ins on that trip, if there are any. What they lose is not known. */
  readonly roundTripFunctions?: readonly string[] | undefined;
}
