// The platform's URL.
import type { ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STRING } from "./primitives.js";

const URL: ValueType = {
  name: "URL",
  declared: { names: ["URL"], members: ["href", "searchParams", "toJSON"], isGlobal: true },
};

const PARSE: ValueStep = { call: "stringToUrl", takesClass: true };
const PRINT: ValueStep = { call: "urlToString" };

export const URLS: Library = {
  valueTypes: [URL],
  conversions: [
    { from: STRING, to: URL, steps: [PARSE] },
    { from: URL, to: STRING, steps: [PRINT] },
    // The DOM and Node each declare a URL, and neither type accepts the other.
    { from: URL, to: URL, steps: [PRINT, PARSE] },
  ],
};
