import { fails, same } from "#check";
import { Copying, Destructured, FromPartial } from "./models.js";
import * as out from "./out.js";

const input = { id: "1", title: "Tea", note: null };
same(out.convertFromPropsToInput(out.convertInputToFromProps(input)), input);
same(out.convertInputToFromProps({ ...input, note: "hot" }).getNote(), "hot");
same(out.convertInputToFromPartial(input), new FromPartial({ id: 1, title: "Tea" }));
same(out.convertInputToDestructured(input), new Destructured({ id: 1, title: "Tea" }));
same(out.convertInputToCopying(input), new Copying({ id: 1, title: "Tea" }));
fails(() => out.convertInputToFromProps({ ...input, id: "x" }), ["id"], /Input\.id -> FromProps\.id failed/);
fails(
  () => out.convertInputToDestructured({ ...input, id: "-1" }),
  [],
  "convert Input -> Destructured failed: an id is never negative",
);
