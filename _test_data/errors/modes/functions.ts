import type { Guest } from "./models.js";

export const UNKNOWN_GUEST = new Error("unknown guest");
export const NO_FLAG = { code: "no-flag" };

export async function greet(guest: Guest): Promise<string> {
  if (guest.name === "") throw UNKNOWN_GUEST;
  return `hello ${guest.name}`;
}
export function parseFlag(text: string): boolean {
  if (text === "") throw NO_FLAG;
  return text === "y";
}
