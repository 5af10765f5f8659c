// Firestore's Timestamp. The admin SDK and the web SDK each have a class, and neither stores the other's.
import type { ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STARTS_WITH_DIGIT } from "./primitives.js";

const TIMESTAMP: ValueType = {
  name: "Firestore's Timestamp",
  declared: {
    names: ["Timestamp"],
    packages: ["@google-cloud/firestore", "@firebase/firestore"],
    members: ["toMillis"],
  },
  text: STARTS_WITH_DIGIT,
  isDate: true,
  isReadFromFields: true,
};

const MAKE: ValueStep = { call: "toFirestoreTimestamp", takesClass: true };

export const FIRESTORE: Library = {
  valueTypes: [TIMESTAMP],
  instants: [{ type: TIMESTAMP, fromDate: MAKE, fromText: MAKE }],
};
