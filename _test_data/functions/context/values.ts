import { same } from "#check";
import { convertLineToLineDto } from "./line.js";
import { convertNullsToNullsDto } from "./nulls.js";
import { convertOrderSliceToOrderDtoSlice } from "./order.js";

const line = { price: { cents: 1 }, parts: [{ price: { cents: 2 }, parts: [] }] };
const lineDto = { price: "1 EUR", parts: [{ price: "2 EUR", parts: [] }] };
same(convertLineToLineDto(line, { currency: "EUR" }), lineDto);
same(
  convertOrderSliceToOrderDtoSlice(
    [{ lines: { a: line }, at: new Date(5), count: 3, size: 4n, code: "b", paid: true }],
    { currency: "EUR", offset: 1, unit: "kg", codes: ["a", "b"], secret: "s" },
  ),
  [{ lines: { a: lineDto }, at: "6", count: "3kg", size: "4EUR", code: 1, paid: "yes", secret: "s" }],
);
const empty = { text: "" };
same(
  convertNullsToNullsDto({
    given: null,
    withDefault: null,
    items: [null, { text: "a" }],
    wrapped: null,
    result: empty,
    dropped: empty,
  }),
  {
    given: "none",
    missing: null,
    needed: "none",
    withDefault: "usual",
    items: ["none", "a"],
    wrapped: null,
    result: -1,
  },
);
