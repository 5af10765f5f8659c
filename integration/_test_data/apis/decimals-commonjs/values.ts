import Big from "big.js";
import BigNumber from "bignumber.js";
import { ObjectId } from "bson";
import { fails, ok, same } from "#check";
import { Decimal } from "decimal.js";
import * as out from "./out.js";

const dto = {
  id: "65a1b2c3d4e5f60718293a4b",
  net: "0.00000000000000000000000012345678901234567890123",
  tax: 10n ** 30n + 1n,
  rate: 0.1,
  parts: ["-1.5", null],
};
const ledger = out.convertLedgerDtoToLedger(dto);
ok(ledger._id instanceof ObjectId && ledger.net instanceof Big);
ok(ledger.tax instanceof BigNumber && ledger.rate instanceof Decimal);
same(out.convertLedgerToLedgerDto(ledger), dto);
same(out.convertLedgerToLedgerDto(out.convertUnknownToLedger(dto)), dto);
same(out.convertLedgerToLedgerDto(out.convertUnknownToLedger(ledger)), dto);

const rotated = out.convertLedgerToRotated(ledger);
ok(rotated.net instanceof BigNumber && rotated.tax instanceof Decimal && rotated.rate instanceof Big);
same(out.convertLedgerToLedgerDto(out.convertRotatedToLedger(rotated)), dto);

fails(() => out.convertLedgerDtoToLedger({ ...dto, id: "twelve bytes" }), ["id"]);
fails(() => out.convertLedgerDtoToLedger({ ...dto, parts: ["0x10"] }), ["parts", 0]);
fails(() => out.convertLedgerToLedgerDto({ ...ledger, tax: new BigNumber("0.5") }), ["tax"]);
fails(() => out.convertLedgerToLedgerDto({ ...ledger, rate: new Decimal("0.12345678901234567890123") }), ["rate"]);
fails(() => out.convertLedgerToRotated({ ...ledger, rate: new Decimal(NaN) }), ["rate"]);
