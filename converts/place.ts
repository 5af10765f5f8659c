import { describeValue } from "./describe.js";

/** A property name, a key or an index. */
export type Segment = string | number;

/** A model's name, which is empty inside a helper, and a path in that model. */
export interface Place {
  readonly model: string;
  readonly path: readonly Segment[];
  /** Set if the path is so long that it is put together only when it is read. */
  readonly parts?: Parts;
}

interface Parts {
  readonly head: readonly Segment[];
  readonly rest: Place;
  /** Enough of the path's start and end for a message. */
  readonly ends: readonly Segment[];
}

const STEP: RegExp = /\.([^.[]+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/g;
const PLAIN_NAME: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const ENDS_SHOWN: number = 5;
/** Each level of the data adds to the path of an error, so copying a long one each time would be quadratic. */
const LONG_PATH: number = 100;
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

/** The place that `head` and then the path of `rest` lead to. */
export function joinPlace(model: string, head: readonly Segment[], rest: Place | undefined): Place {
  if (rest === undefined) return { model, path: head };
  const known: readonly Segment[] = endsOf(rest);
  if (rest.parts === undefined && known.length < LONG_PATH) return { model, path: head.concat(known) };
  const start: Segment[] = head.concat(known).slice(0, ENDS_SHOWN + 1);
  const parts: Parts = { head, rest, ends: start.concat(known.slice(-ENDS_SHOWN)) };
  let path: Segment[] | undefined;
  return {
    model,
    parts,
    get path(): Segment[] {
      path ??= pathOf(parts);
      return path;
    },
  };
}

function pathOf(parts: Parts): Segment[] {
  const path: Segment[] = [...parts.head];
  let place: Place = parts.rest;
  for (; place.parts !== undefined; place = place.parts.rest) path.push(...place.parts.head);
  return path.concat(place.path);
}

/** The path, or of a long one its start and end. */
export function endsOf(place: Place): readonly Segment[] {
  return place.parts?.ends ?? place.path;
}

/** Writes a place for a message, leaving out the middle of a long path. */
export function showPlace(place: Place): string {
  const [model, path]: [string, readonly Segment[]] = [place.model, endsOf(place)];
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
