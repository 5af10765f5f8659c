const MAX_LENGTH: number = 40;

/** Names a value for an error message, briefly. Never throws. */
export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return quoteText(value);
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

/** The start of a text in quotes, with no character that could break a log's line or steer a terminal. */
function quoteText(text: string): string {
  return JSON.stringify(shorten(text)).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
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
    const tag: unknown = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
    if (tag === "FormData" || tag === "URLSearchParams" || tag === "File" || tag === "Blob") return `a ${tag}`;
  } catch {
    // A revoked proxy throws at every question.
  }
  return "an object";
}
