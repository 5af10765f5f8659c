import { fails, same } from "#check";
import { convertReadingToPoint } from "./out.js";

same(convertReadingToPoint({ celsius: "0" }), { celsius: 0 });
fails(
  () => convertReadingToPoint({ celsius: null }),
  ["celsius"],
  "convert Reading.celsius -> Point.celsius failed: a value is required, but it is null",
);
