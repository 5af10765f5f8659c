// This file does not exist before the run.
import type { RowTexts } from "./generated/texts.js";

/** @texts */
export interface Row {
  id: number;
}

export interface Person extends RowTexts {}
