import { fails, same } from "#check";
import { Cat, Dog, type Mixed, type Shape, type ShapeDto } from "./models.js";
import * as out from "./out.js";

const shape: Shape = { kind: "group", parts: [{ kind: "circle", radius: "2" }] };
const dto: ShapeDto = { type: "GROUP", parts: [{ type: "CIRCLE", radius: 2 }] };
same(out.convertShapeToShapeDto(shape), dto);
same(out.convertShapeDtoToShape(dto), shape);
fails(
  () => out.convertShapeToShapeDto({ kind: "group", parts: [{ kind: "circle", radius: "x" }] }),
  ["parts", 0, "radius"],
);
fails(() => out.convertShapeToShapeDto({ kind: "star" } as never), ["kind"], /Shape\.kind -> ShapeDto\.type/);

same(out.convertInputToInputDto({ device: "mouse", action: "up", at: "1" }), { device: "MOUSE", action: "UP", at: 1 });
same(out.convertInputDtoToInput({ device: "KEY", at: 1 }), { device: "key", at: "1" });
fails(() => out.convertInputToInputDto({ device: "mouse", action: "drag", at: "1" } as never), ["action"]);

const mixed: Mixed = { pet: new Cat(), ids: "1", width: "auto", big: "9007199254740993", contact: { phone: 5 } };
const convert = (changes: Partial<Mixed>) => out.convertMixedToMixedDto({ ...mixed, ...changes });
same(convert({}), { pet: { lives: "9" }, ids: 1, width: "auto", big: 9007199254740993n, contact: { phone: "5" } });
same(convert({ pet: new Dog() }).pet, { tricks: "0" });
same(convert({ pet: { lives: 3 } }).pet, { lives: "3" });
same(convert({ pet: new Date(0) }).pet, "1970-01-01T00:00:00.000Z");
same(convert({ ids: ["1", "2"] }).ids, [1, 2]);
same(convert({ width: "12" }).width, 12);
same(convert({ contact: { email: "a" } }).contact, { email: "a" });
fails(() => convert({ width: "wide" }), ["width"]);
fails(() => convert({ ids: ["1", "x"] }), ["ids", 1]);
