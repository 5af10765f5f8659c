import { describeValue } from "./describe.js";
import { loosen } from "./spelling.js";

const MISSING: string = "a value is required, but it is missing";
const MAX_LISTED: number = 3;
/** The data chooses its keys, so only so many are compared, and only by their start. */
const MAX_COMPARED: number = 1000;
const MAX_LENGTH: number = 64;

/** For the cause of a missing value, one that lists the keys most like the wanted one. Any other is returned as it is. */
export function withNearestKeys(cause: unknown, wanted: string, data: object): unknown {
  if (!(cause instanceof TypeError) || !cause.message.startsWith(MISSING)) return cause;
  const hint: string = nearestKeys(wanted, data);
  return hint === "" ? cause : new TypeError(MISSING + hint);
}

/** The end of a message that lists the keys most like the wanted one. It is empty if the data has no keys. */
export function nearestKeys(wanted: string, data: object): string {
  const loose: string = loosen(wanted.slice(0, MAX_LENGTH));
  const ranked: [key: string, distance: number][] = Object.keys(data)
    .slice(0, MAX_COMPARED)
    .map((key: string): [string, number] => [key, distanceOf(loose, loosen(key.slice(0, MAX_LENGTH)))])
    .sort(([, one], [, other]): number => one - other)
    .slice(0, MAX_LISTED);
  const near: [string, number][] = ranked.filter(([, distance]): boolean => distance <= loose.length / 2);
  const listed: string[] = (near.length > 0 ? near : ranked).map(([key]): string => describeValue(key));
  if (listed.length === 0) return "";
  return `; the nearest ${listed.length > 1 ? "keys are" : "key is"} ${listed.join(", ")}`;
}

/** The edits between two keys. One that holds the wanted key, as a header that was not split does, is one edit away. */
function distanceOf(wanted: string, key: string): number {
  if (key.includes(wanted)) return key === wanted ? 0 : 1;
  const row: number[] = Array.from({ length: key.length + 1 }, (_: unknown, at: number): number => at);
  for (let line: number = 0; line < wanted.length; line++) {
    let diagonal: number = line;
    row[0] = line + 1;
    for (let at: number = 0; at < key.length; at++) {
      const above: number = row[at + 1] as number;
      row[at + 1] = Math.min(above + 1, (row[at] as number) + 1, diagonal + (wanted[line] === key[at] ? 0 : 1));
      diagonal = above;
    }
  }
  return row[key.length] as number;
}
