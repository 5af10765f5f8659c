import { fails, ok, same } from "#check";
import type { Chain, Folder, Lists, Menu, Tree } from "./models.js";
import * as out from "./out.js";

const folder = (parent?: Folder): Folder => ({ size: 1, files: [], ...(parent && { parent }) });
same(out.convertFolderToFolderDto(folder(folder(folder()))).parent?.parent, { size: "1", files: [] });
fails(
  () => out.convertFolderToFolderDto(folder(folder(folder(folder())))),
  ["parent", "parent", "parent"],
  /cycles: preserve/,
);
same(Array.from({ length: 9 }, () => folder()).map(out.convertFolderToFolderDto).length, 9);
same(out.convertFileToFileDto({ name: "a", folder: folder() }), { name: "a", folder: { size: "1", files: [] } });
fails(() => out.convertFolderSliceToFolderDtoSlice([folder({ size: NaN, files: [] })]), [0, "parent", "size"]);

same(out.convertTreeToTreeDto([1, [2, [3]]]), ["1", ["2", ["3"]]]);
same(out.convertListsToSets([[], [[]]]), new Set([new Set(), new Set([new Set()])]));

let chain: Chain = { n: 1, next: null };
for (let n = 2; n <= 1000; n++) chain = { n, next: chain };
same(out.convertChainToChainDto(chain).n, "1000");
const error = fails(() => out.convertChainToChainDto({ n: 0, next: chain }), Array(1000).fill("next"));
ok(error.message.startsWith("convert Chain.next.next.next.next.next….next.next.next.next.next -> "));

const tree: Tree[] = [];
tree.push(tree);
fails(() => out.convertTreeToTreeDto(tree), Array(1000).fill(0), /cycle/);
const lists: Lists = [];
lists.push(lists);
fails(() => out.convertListsToSets(lists), Array(1000).fill(0), /cycle/);
const menu: Menu = { entries: [] };
menu.entries.push(menu);
fails(() => out.convertUnknownToMenu(menu), Array(1000).fill(["entries", 0]).flat(), /cycle/);
