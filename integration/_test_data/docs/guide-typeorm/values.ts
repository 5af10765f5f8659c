import "reflect-metadata";
import { same } from "#check";
import { Writer } from "./models";
import { convertWriterToWriterRow } from "./writer.gen";

same(convertWriterToWriterRow(Object.assign(new Writer(), { id: 1, name: "Kim" })), { id: 1, display_name: "Kim" });
