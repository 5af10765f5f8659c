import { ConversionError } from "datamapper/converts";
import { fails, ok, same } from "#check";
import { ConversionError as CopiedError } from "./copied/error.js";
import { convertOrderToOrderDto } from "./out.js";

same(convertOrderToOrderDto({ lines: [{ price: "1" }], extra: null }), { lines: [{ price: 1 }], extra: null });

// The two converters use different copies of the built-ins, and still make one error.
const error = fails(
  () => convertOrderToOrderDto({ lines: [{ price: "x" }], extra: null }),
  ["lines", 0, "price"],
  'convert Order.lines[0].price -> OrderDto.lines[0].price failed: "x" is not a number',
);
same(
  [CopiedError === ConversionError, error instanceof ConversionError, error instanceof CopiedError],
  [false, true, true],
);
ok(!(error.cause instanceof ConversionError));
