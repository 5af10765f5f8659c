// The platform's forms and files, as the DOM and Node declare them.
import type { ts } from "../compiler/compiler.js";
import { declaredName } from "../compiler/types.js";
import type { ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";

const NAMES: readonly string[] = ["FormData", "URLSearchParams"];
const MEMBERS: readonly string[] = ["append", "getAll", "forEach"];

// The DOM's own classes are values already, as all those of the standard files are.
const FILE: ValueType = {
  name: "File",
  declared: { names: ["File", "Blob"], packages: ["node", "undici-types"], members: ["arrayBuffer", "slice"] },
};

export const FORMS: Library = {
  valueTypes: [FILE],
  globalModels: NAMES,
  isForm: (type): true | undefined => {
    const symbol: ts.Symbol | undefined = type.getSymbol();
    const isNamed: boolean = symbol !== undefined && NAMES.includes(declaredName(symbol));
    return (isNamed && MEMBERS.every((member) => type.getProperty(member))) || undefined;
  },
};
