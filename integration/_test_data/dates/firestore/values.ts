import { Timestamp as WebTimestamp } from "@firebase/firestore";
import { Timestamp } from "@google-cloud/firestore";
import { fails, same } from "#check";
import * as out from "./out.js";

const at = new Timestamp(-1, 999_999_999);
const wire = { at: "1969-12-31T23:59:59.999999999Z", seen: [1_700_000_000], due: new Date(5) };
const stored = { at, seen: [new Timestamp(1_700_000_000, 0)], due: new Date(5) };
same(out.convertStoredToWire(stored), wire);
same(out.convertWireToStored(wire), stored);
same(out.convertStoredToWire({ ...stored, due: at }).due, new Date(-1));
same(out.convertStoredToWire({ ...stored, at: new Timestamp(0, 1000) }).at, "1970-01-01T00:00:00.000001Z");
same(out.convertWireToStored({ ...wire, at: "1970-01-01 00:00" }).at, new Timestamp(0, 0));
same(out.convertWireToStored({ ...wire, seen: [1_700_000_000.123456, -0.0000005, 1e-12, -1e-12] }).seen, [
  new Timestamp(1_700_000_000, 123_456_000),
  new Timestamp(-1, 999_999_500),
  new Timestamp(0, 0),
  at,
]);
fails(() => out.convertWireToStored({ ...wire, at: "0000-01-01" }), ["at"], /out of range for a Timestamp/);
fails(() => out.convertWireToStored({ ...wire, seen: [NaN] }), ["seen", 0]);
fails(() => out.convertStoredToWire({ ...stored, at: { _seconds: 1 } as never }), ["at"]);

// The web SDK's class has every member of the admin SDK's, and still has to be converted.
const web = new WebTimestamp(-1, 999_999_999);
same(out.convertStoredToShown({ at, seen: [at], due: at }), { at: web, seen: [web], due: web });
same(out.convertShownToStored({ at: web, seen: [web], due: web }), { at, seen: [at], due: at });

same(out.convertSingleToParts({ at }), { at: { seconds: -1, nanoseconds: 999_999_999 } });
same(out.convertPartsToSingle({ at: { seconds: -1, nanoseconds: 999_999_999 } }), { at });
same(out.convertSingleToFlat({ at }), { atSeconds: -1 });
same(out.convertSingleToMillis({ at }), { at: -1 });

same(out.convertUnknownToShown({ at: wire.at, seen: [web, web.toJSON(), { ...at }], due: new Date(5) }), {
  at: web,
  seen: [web, web, web],
  due: new WebTimestamp(0, 5e6),
});
fails(() => out.convertUnknownToShown({ at: 5, seen: [], due: null }), ["at"]);
