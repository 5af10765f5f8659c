// The ways in which a constructor or a factory takes the fields of an entity.

export interface Field {
  name: string;
  type: string;
  /** The field's name, type and value in the row. */
  column: { name: string; type: string; value: unknown };
  /** The expression that a factory puts in place of the stored value. */
  invented: string;
}

export interface Parameters {
  /** Each parameter as it is declared. */
  list: string[];
  /** The expression that reads a field from the parameters. */
  read(field: Field): string;
  /** The arguments of a call. */
  pass(valueOf: (field: Field) => string): string;
}

export const STYLES = ["positional", "object", "nested", "idApart"] as const;
export type Style = (typeof STYLES)[number];

const typed = ({ name, type }: Field) => `${name}: ${type}`;
const typeOf = (fields: Field[]) => `{ ${fields.map(typed).join("; ")} }`;
const literal = (fields: Field[], valueOf: (field: Field) => string) =>
  `{ ${fields.map((field) => `${field.name}: ${valueOf(field)}`).join(", ")} }`;

export function parametersOf(style: Style, fields: Field[]): Parameters {
  const id = fields.find(({ name }) => name === "id");
  const state = fields.filter((field) => field !== id);
  if (style === "positional") {
    return { list: fields.map(typed), read: ({ name }) => name, pass: (valueOf) => fields.map(valueOf).join(", ") };
  }
  if (style === "object" || id === undefined || state.length === 0) {
    return {
      list: [`props: ${typeOf(fields)}`],
      read: ({ name }) => `props.${name}`,
      pass: (valueOf) => literal(fields, valueOf),
    };
  }
  if (style === "nested") {
    return {
      list: [`init: { id: string; state: ${typeOf(state)} }`],
      read: (field) => (field === id ? "init.id" : `init.state.${field.name}`),
      pass: (valueOf) => `{ id: ${valueOf(id)}, state: ${literal(state, valueOf)} }`,
    };
  }
  return {
    list: [`props: ${typeOf(state)}`, `id: string = ${id.invented}`],
    read: (field) => (field === id ? "id" : `props.${field.name}`),
    pass: (valueOf) => `${literal(state, valueOf)}, ${valueOf(id)}`,
  };
}
