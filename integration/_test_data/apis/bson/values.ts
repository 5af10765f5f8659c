import { Binary, Decimal128, Long, UUID } from "bson";
import { fails, ok, same } from "#check";
import PlainLong from "long";
import * as out from "./out.js";

const wire = {
  id: "3b241101-e2bb-4255-8caf-4136c566a962",
  count: "-9223372036854775808",
  sizes: [-1, 2 ** 53 - 1],
  price: "1234567890123456789012345678901.10",
  rate: 5,
  data: "00ff",
};
const stored = out.convertWireToStored(wire);
ok(stored.id instanceof UUID && stored.count.equals(Long.MIN_VALUE) && stored.sizes[0] instanceof PlainLong);
same(out.convertStoredToWire(stored), wire);
same(out.convertStoredToWire(out.convertUnknownToStored(stored)), wire);
same(out.convertStoredToWire(out.convertUnknownToStored({ ...wire, data: "AP8=" })), wire);
same(out.convertUnknownToStored({ ...stored, count: { low: -2, high: -1 } }).count.toString(), "-2");
fails(() => out.convertUnknownToStored({ ...stored, count: { low: 1.5, high: 0 } }), ["count"]);

const domain = out.convertStoredToDomain({ ...stored, rate: Decimal128.fromString("5.00") });
ok(domain.count instanceof PlainLong && domain.count.equals(PlainLong.MIN_VALUE));
same([domain.id, domain.sizes, domain.rate, domain.data], [wire.id, [-1n, 2n ** 53n - 1n], 5n, Uint8Array.of(0, 255)]);
same(out.convertStoredToWire(out.convertDomainToStored(domain)), { ...wire, price: wire.price.slice(0, -1) });

// The packages would wrap these round, or take them as they are.
const refused = {
  id: ["3b241101e2bb42558caf4136c566a962", undefined],
  count: ["9223372036854775808", "1.5", "12px", ""],
  price: ["NaN", "Infinity", "0.1234567890123456789012345678901234567", "1e7000"],
  data: ["0g"],
};
for (const [key, texts] of Object.entries(refused))
  for (const text of texts) fails(() => out.convertWireToStored({ ...wire, [key]: text }), [key]);
fails(() => out.convertStoredToWire({ ...stored, sizes: [PlainLong.MAX_VALUE] }), ["sizes", 0]);
fails(() => out.convertStoredToWire({ ...stored, rate: Decimal128.fromString("0.12345678901234567891") }), ["rate"]);
fails(() => out.convertStoredToDomain({ ...stored, rate: Decimal128.fromString("0.5") }), ["rate"]);
fails(() => out.convertUnknownToStored({ ...stored, price: Decimal128.fromString("NaN") }), ["price"]);
fails(() => out.convertUnknownToStored({ ...stored, price: 2 ** 60 }), ["price"]);

const printed = (value: Parameters<typeof out.convertMixedToPrinted>[0]["value"]) =>
  out.convertMixedToPrinted({ value }).value;
const growing = new Binary(undefined, 128);
growing.put(255);
same([stored.id, growing, Long.MAX_UNSIGNED_VALUE, 1].map(printed), [wire.id, "/w==", "18446744073709551615", "1"]);
same(
  ["1.5E+3", "-1.20E-8", "0E+3", "0.001", "0E-8", "10"].map((text) => printed(Decimal128.fromString(text))),
  ["1500", "-0.0000000120", "0", "0.001", "0.00000000", "10"],
);

const copy = out.convertStoredToCopy({ ...stored, data: growing });
growing.write(Uint8Array.of(1), 0);
same([copy.data.toString("hex"), copy.data.sub_type], ["ff", 128]);
