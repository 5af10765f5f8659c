import { MISSING } from "./absence.js";
import type { LinkOf } from "./collections.js";
import type { Draw } from "./draw.js";
import { fieldLink, type FieldLink, leftoverLinks, type Property } from "./fields.js";
import type { ObjectNode } from "./grammar.js";
import { both, type Link, put, type Scope, type Side, spoilOne } from "./link.js";
import { propertyName } from "./names.js";

const comment = (tag: string | undefined) => (tag ? `/** @map ${tag} */ ` : "");
const backing = ({ name }: Property) => `held_${name}_`;

function signature({ name, type, optional, tag, member }: Property): string {
  return `${comment(tag)}${member === "readonly" ? "readonly " : ""}${propertyName(name)}${optional ? "?" : ""}: ${type};`;
}

const outermost = (property: Property): Property =>
  property.outer ? { ...property.outer, type: `{\n${signature(property)}\n}` } : property;

function classBody(properties: Property[]): string {
  const start = ({ initializer }: Property) => (initializer === undefined ? "" : ` = ${JSON.stringify(initializer)}`);
  const parameters = properties
    .filter(({ member }) => member === "parameter")
    .map((property) => `${comment(property.tag)}readonly ${property.name}: ${property.type}${start(property)},\n`);
  const members = properties.map((property) => {
    const { name, type, optional, tag, member } = property;
    if (member === "parameter") return "";
    if (member === "accessor") {
      const held = backing(property);
      return `private ${held}!: ${type};\n${comment(tag)}get ${name}(): ${type} { return this.${held}; }\nset ${name}(given: ${type}) { this.${held} = given; }\n`;
    }
    const mark = optional ? "?" : start(property) ? "" : "!";
    return `${comment(tag)}${member === "readonly" ? "readonly " : ""}${propertyName(name, true)}${mark}: ${type}${start(property)};\n`;
  });
  return `{\n${members.join("")}${parameters.length > 0 ? `constructor(\n${parameters.join("")}) {}\n` : ""}}`;
}

/** `given` are fields that the caller adds, such as a discriminant. */
export function objectLink(node: ObjectNode, scope: Scope, linkOf: LinkOf, given: FieldLink[] = []): Link {
  const isNamed = (side: Side) => node[side].form !== "inline";
  const link: Link = { ...both((side) => (isNamed(side) ? scope.typeName("Model") : "")), sample };
  const around = scope.enclosing;
  if (isNamed("from") && isNamed("to")) scope.enclosing = [...around, link];
  const fields = [
    ...given,
    ...node.fields.map((field) => fieldLink(field, node, scope, linkOf)),
    ...leftoverLinks(node, scope),
  ];
  scope.enclosing = around;

  for (const side of ["from", "to"] as const) {
    const properties = fields.flatMap((field) => field[side] ?? []).map(outermost);
    const body = `{\n${properties.map(signature).join("\n")}\n}`;
    const { form } = node[side];
    if (form === "inline") link[side] = body;
    else if (form === "class") scope.declare(`class ${link[side]} ${classBody(properties)}`);
    else scope.declare(form === "alias" ? `type ${link[side]} = ${body};` : `interface ${link[side]} ${body}`);
  }
  const bare = (type: string) => type.replaceAll(/\/\*\* @map .*? \*\/ |readonly /g, "");
  const rebuilt = !scope.shared && bare(link.from) !== bare(link.to);

  function make(side: Side, values: unknown[], draw: Draw): object {
    const isClass = node[side].form === "class";
    const made = isClass ? Object.create(draw.models[link[side]].prototype) : {};
    for (const [index, field] of fields.entries()) {
      const [property, value] = [field[side], values[index]];
      if (property === undefined) continue;
      if (property.outer) put(made, property.outer.name, value === MISSING ? {} : put({}, property.name, value));
      else if (property.member === "accessor") put(made, backing(property), value);
      // An instance has every field of its class.
      else if (isClass || value !== MISSING) put(made, property.name, value === MISSING ? undefined : value);
    }
    return side === "from" && rebuilt && draw.strays ? put(made, "stray", "leaked") : made;
  }

  function sample(draw: Draw) {
    const parts = fields.map((field) => field.sample(draw));
    const steps = (index: number) => {
      const { outer, name } = fields[index]!.from!;
      return outer ? [outer.name, name] : [name];
    };
    return {
      ...both((side) =>
        make(
          side,
          parts.map((part) => part[side]),
          draw,
        ),
      ),
      spoiled: spoilOne(draw, parts, steps, (values) => make("from", values, draw)),
    };
  }
  return link;
}
