import { isNotError, trimText } from "./scalar.js";

/** Parses an absolute URL with the given `URL` class. */
export function stringToUrl<T>(text: string, Url: new (text: string) => T): T {
  const trimmed: string = trimText(text);
  try {
    return new Url(trimmed);
  } catch {
    throw isNotError(text, "an absolute URL");
  }
}

/** Writes the whole URL. */
export function urlToString(url: { readonly href: string }): string {
  const href: unknown = url?.href;
  if (typeof href !== "string") throw isNotError(url, "a URL");
  return href;
}
