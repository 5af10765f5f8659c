import type { Mapper } from "datamapper";

export interface Rule {
  name: string;
}

export interface StoredRule extends Rule {
  audience: number[];
}

export interface Row {
  file: string;
  size?: number;
  rule: StoredRule;
  rules: StoredRule[];
  settings: unknown;
}

export interface Stage {
  rule: Rule;
  first: Rule;
  settings: Rule;
  url: string;
  size: string;
  title?: string;
}

export const stages = {
  name: "toStage",
  deepCopy: true,
  withSlice: true,
  fields: {
    rule: ",as-is",
    settings: ",as-is",
    first: { value: (row) => row.rules[0] ?? row.rule, tag: ",as-is" },
    url: (row, context: { base: string }) => context.base + row.file,
    size: { value: (row, context: { scale: number }) => row.size && row.size * context.scale, tag: 'default="none"' },
    title: { value: (row) => row.rule.name, tag: ",omitempty" },
  },
} satisfies Mapper<Row, Stage>;

export interface Link {
  url: string;
}

export const links = {
  name: "toLink",
  fields: { url: (row, rule, context: { base: string }) => `${context.base}${rule.name}/${row.file}` },
} satisfies Mapper<(row: Row, rule: Rule) => Link>;

export const patches = { name: "patch", update: true, fields: { rule: ",as-is" } } satisfies Mapper<
  Pick<Row, "rule">,
  Stage
>;
