import { fails, ok, same } from "#check";
import { ConversionError } from "datamapper/converts";
import { convertPointToReading } from "./gen/deeper/out.js";
import { convertReadingToPoint } from "./gen/in.js";

same(convertPointToReading(convertReadingToPoint({ value: "1.50" })), { value: "1.5" });
ok(fails(() => convertReadingToPoint({ value: "" }), ["value"]) instanceof ConversionError);
