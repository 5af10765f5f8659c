import assert from "node:assert/strict";
import { fromBinary, toBinary } from "@bufbuild/protobuf";
import { Decimal } from "decimal.js";
import type { Shipment } from "./domain.js";
import { ShipmentMessageSchema } from "./generated/shipment_pb.js";
import { convertShipmentMessageToShipment, convertShipmentToShipmentMessage } from "./shipment.gen.js";

// The converter returns a whole message, so it needs no `create`.
function encode(shipment: Shipment): Uint8Array {
  return toBinary(ShipmentMessageSchema, convertShipmentToShipmentMessage(shipment));
}

function decode(bytes: Uint8Array): Shipment {
  return convertShipmentMessageToShipment(fromBinary(ShipmentMessageSchema, bytes));
}

const toHome: Shipment = {
  id: 9_007_199_254_740_993n,
  speed: "next-day",
  sentAt: new Date("2025-03-14T09:30:00.250Z"),
  parcels: [{ grams: 1200, insuredValue: new Decimal("19.99") }],
  labels: new Map([["handling", "fragile"]]),
  destination: { kind: "home", street: "Kaia 1", city: "Oslo" },
};
const toLocker: Shipment = { ...toHome, holdFor: 72 * 3_600_000, destination: { kind: "locker", code: "OSL-17" } };

for (const shipment of [toHome, toLocker]) {
  const bytes: Uint8Array = encode(shipment);
  assert.deepEqual(decode(bytes), shipment);
  console.log(`${shipment.destination.kind}: ${bytes.length} bytes, and equal after decoding`);
}

// No bytes at all are a valid message, but no valid shipment.
try {
  decode(new Uint8Array());
} catch (error: unknown) {
  console.log(String(error));
}
