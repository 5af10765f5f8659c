// bson, whose classes mongodb and mongoose export again.
import type { ValueStep, ValueType } from "../model/value-type.js";
import { BUFFER, BYTES, DECODE, ENCODE, TO_BUFFER } from "./bytes.js";
import { DECIMAL, MAKE_DECIMAL } from "./decimal.js";
import type { Library } from "./library.js";
import { LONG, MAKE_LONG, READ_LONG } from "./long.js";
import { BIGINT, NUMBER, STARTS_WITH_DIGIT, STRING } from "./primitives.js";

const OBJECT_ID: ValueType = { name: "ObjectId", declared: { names: ["ObjectId"], members: ["toHexString"] } };

const DECIMAL_128: ValueType = {
  name: "Decimal128",
  declared: { names: ["Decimal128"], packages: ["bson"] },
  text: STARTS_WITH_DIGIT,
  isNumeral: true,
  canBeInvalid: true,
};

const BINARY: ValueType = { name: "Binary", declared: { names: ["Binary"], packages: ["bson"] }, isMutable: true };
const UUID: ValueType = { name: "UUID", declared: { names: ["UUID"], packages: ["bson"] }, isUuid: true, base: BINARY };

const PARSE_ID: ValueStep = { call: "stringToObjectId", takesClass: true };
const PRINT_ID: ValueStep = { call: "objectIdToString" };

const MAKE_128: ValueStep = { call: "toDecimal128", takesClass: true, keepsDigits: true };
const READ_128: ValueStep = { call: "decimal128AsDecimal" };
const PRINT_DECIMAL: ValueStep = { call: "decimalToString" };
const TO_BIGINT: ValueStep = { call: "decimalToBigint" };

const MAKE_BINARY: ValueStep = { call: "toBinary", takesClass: true };
const READ_BINARY: ValueStep = { call: "binaryToBytes", loses: "the subtype comes back as 0" };

const MAKE_UUID: ValueStep = { call: "toBsonUuid", takesClass: true };
const READ_UUID: ValueStep = { call: "binaryToBytes" };
const PRINT_UUID: ValueStep = { call: "bsonUuidToString" };

export const BSON: Library = {
  valueTypes: [OBJECT_ID, DECIMAL_128, BINARY, UUID],
  conversions: [
    { from: STRING, to: OBJECT_ID, steps: [PARSE_ID] },
    { from: OBJECT_ID, to: STRING, steps: [PRINT_ID] },
    // A project can have several copies of the package, each with a class of its own.
    { from: OBJECT_ID, to: OBJECT_ID, steps: [PRINT_ID, PARSE_ID] },

    { from: STRING, to: DECIMAL_128, steps: [MAKE_128], rank: 0 },
    { from: NUMBER, to: DECIMAL_128, steps: [MAKE_128], rank: 0 },
    { from: BIGINT, to: DECIMAL_128, steps: [MAKE_128], rank: 0 },
    { from: DECIMAL, to: DECIMAL_128, steps: [PRINT_DECIMAL, MAKE_128], rank: 4 },
    { from: LONG, to: DECIMAL_128, steps: [READ_LONG, MAKE_128], rank: 3 },
    { from: DECIMAL_128, to: DECIMAL_128, steps: [READ_128, PRINT_DECIMAL, MAKE_128], rank: 0 },
    { from: DECIMAL_128, to: STRING, steps: [READ_128, PRINT_DECIMAL], rank: 1 },
    { from: DECIMAL_128, to: DECIMAL, steps: [READ_128, PRINT_DECIMAL, MAKE_DECIMAL], rank: 2 },
    { from: DECIMAL_128, to: BIGINT, steps: [READ_128, TO_BIGINT], rank: 3 },
    { from: DECIMAL_128, to: LONG, steps: [READ_128, TO_BIGINT, MAKE_LONG], rank: 4 },
    { from: DECIMAL_128, to: NUMBER, steps: [READ_128, { call: "decimalToNumber" }], rank: 5 },

    { from: STRING, to: BINARY, steps: [DECODE, MAKE_BINARY] },
    { from: BYTES, to: BINARY, steps: [MAKE_BINARY] },
    { from: BUFFER, to: BINARY, steps: [MAKE_BINARY] },
    { from: BINARY, to: BINARY, steps: [MAKE_BINARY], rank: 0 },
    { from: BINARY, to: BYTES, steps: [READ_BINARY], rank: 1 },
    { from: BINARY, to: BUFFER, steps: [READ_BINARY, TO_BUFFER], rank: 2 },
    { from: BINARY, to: STRING, steps: [READ_BINARY, ENCODE], rank: 3 },

    { from: STRING, to: UUID, steps: [{ ...MAKE_UUID, loses: "the text comes back in lower case" }] },
    { from: BYTES, to: UUID, steps: [MAKE_UUID] },
    { from: BUFFER, to: UUID, steps: [MAKE_UUID] },
    { from: UUID, to: UUID, steps: [PRINT_UUID, MAKE_UUID], rank: 0 },
    { from: UUID, to: STRING, steps: [PRINT_UUID], rank: 1 },
    { from: UUID, to: BYTES, steps: [READ_UUID], rank: 2 },
    { from: UUID, to: BUFFER, steps: [READ_UUID, TO_BUFFER], rank: 3 },
  ],
};
