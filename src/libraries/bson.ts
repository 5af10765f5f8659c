// bson, whose classes mongodb and mongoose export again.
import type { ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STRING } from "./primitives.js";

const OBJECT_ID: ValueType = { name: "ObjectId", declared: { names: ["ObjectId"], members: ["toHexString"] } };

const PARSE_ID: ValueStep = { call: "stringToObjectId", takesClass: true };
const PRINT_ID: ValueStep = { call: "objectIdToString" };

export const BSON: Library = {
  valueTypes: [OBJECT_ID],
  conversions: [
    { from: STRING, to: OBJECT_ID, steps: [PARSE_ID] },
    { from: OBJECT_ID, to: STRING, steps: [PRINT_ID] },
    // A project can have several copies of the package, each with a class of its own.
    { from: OBJECT_ID, to: OBJECT_ID, steps: [PRINT_ID, PARSE_ID] },
  ],
};
