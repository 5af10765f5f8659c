import { type InstantLike, NANOS_PER_MILLISECOND, type PreciseTime, timeOf } from "./instant.js";
import { isNotError, trimText } from "./scalar.js";

/** A class of Temporal, whose instances carry its name as their tag. */
interface TemporalClass<T> {
  readonly prototype: object;
  from(text: string, options?: { disambiguation?: "reject"; overflow?: "reject" }): T;
}

const DAY: string = "(?:\\d{4}|[+-]\\d{6})-?\\d\\d-?\\d\\d";
const TIME: string = "\\d\\d(?::?\\d\\d(?::?[0-5]\\d(?:[.,]\\d{1,9})?)?)?";
const CALENDAR: string = "(?:\\[!?u-ca=[\\w-]+\\])?";

/** `from` drops the parts of a text that its class cannot hold, and turns a 60th second into the 59th. */
function formOf(tag: string): string {
  switch (tag) {
    case "Temporal.PlainDate":
      return DAY + CALENDAR;
    case "Temporal.PlainTime":
      return `T?${TIME}`;
    case "Temporal.PlainDateTime":
      return `${DAY}(?:[T ]${TIME})?${CALENDAR}`;
    case "Temporal.ZonedDateTime":
      return `${DAY}(?:[T ]${TIME})?[Z+[-].*`;
    default:
      return ".*";
  }
}

const FORMS: Map<string, RegExp> = /* @__PURE__ */ new Map();

/** Makes an instance of the given `Temporal.Instant` class from ISO 8601 text or an instant; no offset means UTC. */
export function toTemporalInstant<T>(value: string | InstantLike, Instant: new (nanoseconds: bigint) => T): T {
  const [time, nanos]: PreciseTime = timeOf(value);
  return new Instant(BigInt(time) * BigInt(NANOS_PER_MILLISECOND) + BigInt(nanos));
}

/** Parses the ISO 8601 text of the given plain, zoned or duration class, unless that would drop a part of it. */
export function stringToTemporal<T>(text: string, Type: TemporalClass<T>): T {
  const trimmed: string = trimText(text);
  const tag: string = tagOf(Type.prototype);
  if (!FORMS.has(tag)) FORMS.set(tag, new RegExp(`^${formOf(tag)}$`, "i"));
  try {
    // Without an offset, a time that the zone skips or repeats names no one instant.
    if (FORMS.get(tag)?.test(trimmed)) return Type.from(trimmed, { disambiguation: "reject" });
  } catch {
    // Each implementation has its own words, and some quote the whole text.
  }
  throw isNotError(text, `a valid ${tag}`);
}

/** Writes the ISO 8601 text of a plain, zoned or duration value. */
export function temporalToString(value: { readonly [Symbol.toStringTag]: `Temporal.${string}` }): string {
  if (!tagOf(value).startsWith("Temporal.")) throw isNotError(value, "a value of Temporal");
  return value.toString();
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
