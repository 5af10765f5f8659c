import { types } from "node:util";
import { isPrivateKey } from "./instances.js";

const MOST_CHARACTERS: number = 4000;
const DEEPEST: number = 12;

/** A value as an expression on one line. An instance is its class's name before its fields. */
export function sourceTextOf(value: unknown, most: number = MOST_CHARACTERS): string {
  const text: string = expressionOf(value, []);
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** What was thrown, in a few words. */
export function firstLineOf(thrown: unknown): string {
  const text: string = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : sourceTextOf(thrown);
  return text.split("\n")[0]?.slice(0, 200) ?? "";
}

function expressionOf(value: unknown, around: readonly object[]): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name || "() => {}";
  if (typeof value !== "object" || value === null) return String(value);
  if (around.includes(value)) return "/* a cycle */ {}";
  if (around.length > DEEPEST) return "/* more */ {}";
  const inner = (part: unknown): string => expressionOf(part, [...around, value]);
  const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? "/* no prototype */";
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(", ")}]`;
  if (types.isDate(value)) return `new Date(${Number.isNaN(value.getTime()) ? "NaN" : inner(value.toISOString())})`;
  if (types.isMap(value) || types.isSet(value) || types.isTypedArray(value)) return `new ${name}(${inner([...value])})`;
  if (types.isNativeError(value)) return `new ${name}(${inner(value.message)})`;
  if (types.isRegExp(value)) return String(value);
  if (value instanceof URL || value instanceof URLSearchParams) return `new ${name}(${inner(String(value))})`;
  const fields: string[] = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([key, { enumerable }]) => enumerable || isPrivateKey(key))
    .map(([key]) => `${keyTextOf(key)}: ${inner(valueAt(value, key))}`);
  return `${name === "Object" ? "" : `${name} `}${fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`}`;
}

function valueAt(owner: object, key: string): unknown {
  try {
    return Reflect.get(owner, key);
  } catch (error: unknown) {
    return error;
  }
}

function keyTextOf(key: string): string {
  if (isPrivateKey(key)) return key.split(" ")[0] ?? key;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
