const MAX_LENGTH: number = 40;

/** Names a value for an error message, briefly. Never throws. */
export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return JSON.stringify(shorten(value));
    case "number":
    case "bigint":
    case "boolean":
    case "undefined":
      return shorten(String(value));
    case "symbol":
      return "a symbol";
    case "function":
      return "a function";
    default:
      return value === null ? "null" : describeObject(value);
  }
}

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  // Half a surrogate pair would print as an escape.
  return `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, "")}…`;
}

function describeObject(value: unknown): string {
  try {
    if (Array.isArray(value)) return "an array";
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? "Invalid Date" : "a Date";
  } catch {
    // A revoked proxy throws at every question.
  }
  return "an object";
}
