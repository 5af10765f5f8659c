// Uint8Array, and Node's Buffer.
import type { ValueChoice, ValueStep, ValueType } from "../model/value-type.js";
import type { Library } from "./library.js";
import { STRING } from "./primitives.js";

// `Uint8Array<ArrayBuffer>` is an error before TypeScript 5.7.
export const BYTES: ValueType = {
  name: "Uint8Array",
  declared: { names: ["Uint8Array"], members: ["subarray", "byteOffset"], isGlobal: true, hasUnstableArguments: true },
  isMutable: true,
};

export const BUFFER: ValueType = {
  name: "Buffer",
  declared: { names: ["Buffer"], members: ["subarray", "readUInt8"], isGlobal: true, hasUnstableArguments: true },
  isMutable: true,
  base: BYTES,
};

export const ENCODE: ValueChoice = {
  by: "encoding",
  steps: { base64: { call: "bytesToBase64" }, hex: { call: "bytesToHex" }, utf8: { call: "bytesToUtf8" } },
};

export const DECODE: ValueChoice = {
  by: "encoding",
  steps: { base64: { call: "base64ToBytes" }, hex: { call: "hexToBytes" }, utf8: { call: "utf8ToBytes" } },
};

export const TO_BUFFER: ValueStep = { call: "bytesToBuffer", takesClass: true };

export const BYTE_ARRAYS: Library = {
  valueTypes: [BYTES, BUFFER],
  conversions: [
    { from: STRING, to: BYTES, steps: [DECODE] },
    { from: STRING, to: BUFFER, steps: [DECODE, TO_BUFFER] },
    { from: BYTES, to: STRING, steps: [ENCODE] },
    { from: BYTES, to: BYTES, steps: [{ call: "copyBytes" }] },
    { from: BYTES, to: BUFFER, steps: [TO_BUFFER] },
    { from: BUFFER, to: STRING, steps: [ENCODE] },
    { from: BUFFER, to: BYTES, steps: [{ call: "copyBytes" }] },
    { from: BUFFER, to: BUFFER, steps: [TO_BUFFER] },
  ],
};
