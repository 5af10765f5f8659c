// What is awaited inside a promise makes neither the callback around it nor the converter async.
import { same } from "#check";
import type { Shelf, ShelfDto } from "./models.js";
import { convertShelfToShelfDto } from "./out.js";

const registry = {
  names: new Map([
    [1n, "#1"],
    [2n, "#2"],
  ]),
};
const shelf: Shelf = {
  sizes: [Promise.resolve(30)],
  sizesByRow: { top: Promise.resolve(40) },
  owners: [Promise.resolve(1n)],
  ownersByRow: { top: Promise.resolve(2n) },
};

const dto: ShelfDto = convertShelfToShelfDto(shelf, registry);
same(await Promise.all([...dto.sizes, ...Object.values(dto.sizesByRow)]), ["30 cm", "40 cm"]);
same(await Promise.all([...dto.owners, ...Object.values(dto.ownersByRow)]), ["#1", "#2"]);
