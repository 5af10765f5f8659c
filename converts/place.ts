import { describeValue } from "./describe.js";

/** A property name, a key or an index. */
export type Segment = string | number;

/** A model's name, which is empty inside a helper, and a path in that model. */
export interface Place {
  readonly model: string;
  readonly path: readonly Segment[];
}

const STEP: RegExp = /\.([^.[]+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/g;
const PLAIN_NAME: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const ENDS_SHOWN: number = 5;
const MAX_KEY_LENGTH: number = 40;

/** Reads text such as `Order.lines[0]["unit-price"]`. Generated code passes text, which costs nothing until it fails. */
export function parsePlace(text: string): Place {
  const start: number = text.search(/[.[]|$/);
  const path: Segment[] = [];
  for (const [, name, index, quoted] of text.slice(start).matchAll(STEP)) {
    path.push(name ?? (quoted === undefined ? Number(index) : JSON.parse(quoted)));
  }
  return { model: text.slice(0, start), path };
}

/** Writes a place for a message, leaving out the middle of a long path. */
export function showPlace({ model, path }: Place): string {
  if (path.length <= 2 * ENDS_SHOWN) return model + showPath(path);
  return `${model}${showPath(path.slice(0, ENDS_SHOWN))}…${showPath(path.slice(-ENDS_SHOWN))}`;
}

function showPath(path: readonly Segment[]): string {
  return path.map(showSegment).join("");
}

function showSegment(segment: Segment): string {
  if (typeof segment === "number") return `[${segment}]`;
  return segment.length <= MAX_KEY_LENGTH && PLAIN_NAME.test(segment) ? `.${segment}` : `[${describeValue(segment)}]`;
}
