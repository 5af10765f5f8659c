import { same } from "#check";
import { convertPersonToRow, convertRowToPerson } from "./out.js";

const person = {
  created: "a",
  picked: "b",
  doc: 1,
  line: "c",
  block: "d",
  trailing: "e",
  untagged: "f",
  first: "g",
  second: "h",
  twoBlocks: "i",
  link: "j",
  literal: "k",
  similar: "l",
  call: "m",
  nested: { inner: "n" },
};
const row = {
  c_inherited: "a",
  c_picked: "b",
  c_doc: 1,
  c_line: "c",
  c_block: "d",
  c_trailing: "e",
  untagged: "f",
  first: "g",
  c_second: "h",
  c_two_blocks: "i",
  "@odata.id": "j",
  "a.b c": "k",
  similar: "l",
  c_call: "m",
  c_nested: { c_inner: "n" },
};

same(convertPersonToRow(person), row);
same(convertRowToPerson(row), person);
