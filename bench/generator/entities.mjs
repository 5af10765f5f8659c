// A project as NestJS applications are: its models import large packages, mostly for their decorators.
import { startProject } from "./projects.mjs";

const NAMES = ["Account", "Invoice", "Product", "Review", "Shipment", "Ticket"];
const FIELDS = [
  ["title", "string", "IsString"],
  ["summary", "string | null", "IsOptional"],
  ["quantity", "number", "IsInt"],
  ["isPublic", "boolean", "IsBoolean"],
  ["labels", "string[]", "IsArray"],
  ["createdAt", "Date", "IsDate"],
  ["updatedAt", "Date", "IsDate"],
];

/** @type {(decorators: (check: string) => string, dates?: string) => string} */
const fieldsText = (decorators, dates = "Date") =>
  FIELDS.map(([name, type, check]) => `  ${decorators(check)}\n  ${name}: ${type.replace("Date", dates)};\n`).join(
    "\n",
  );

/** @type {(name: string) => string} */
const entityText = (name) => `import { BaseEntity, Column, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity()
export class ${name}Entity extends BaseEntity {
  @PrimaryGeneratedColumn()
  id: number;

${fieldsText(() => "@Column()")}}
`;

/** @type {(name: string) => string} */
const schemaText = (name) => `import { Prop, Schema, SchemaFactory } from "@nestjs/mongoose";
import type { HydratedDocument } from "mongoose";

@Schema()
export class ${name}Record {
  @Prop()
  id: string;

${fieldsText(() => "@Prop()")}}

export type ${name}Document = HydratedDocument<${name}Record>;
export const ${name}Schema = SchemaFactory.createForClass(${name}Record);
`;

/** @type {(name: string) => string} */
const dtoText = (name) => `import { ApiProperty } from "@nestjs/swagger";
import { ${[...new Set(FIELDS.map(([, , check]) => check))].join(", ")} } from "class-validator";

export class ${name}Dto {
  @ApiProperty()
  id: string;

${fieldsText((check) => `@ApiProperty()\n  @${check}()`, "string")}}
`;

/** Writes twelve mappings. The folder has to lie inside bench/, where the packages are. @type {(folder: string) => string} */
export const writeEntities = (folder) => {
  const write = startProject(folder);
  const compilerOptions = {
    module: "nodenext",
    target: "es2022",
    types: ["node"],
    strict: true,
    strictPropertyInitialization: false,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    skipLibCheck: true,
  };
  write("package.json", "{}");
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  let config = "options:\n";
  for (const name of NAMES) {
    const stem = name.toLowerCase();
    write(`src/${stem}/${stem}.entity.ts`, entityText(name));
    write(`src/${stem}/${stem}.schema.ts`, schemaText(name));
    write(`src/${stem}/${stem}.dto.ts`, dtoText(name));
    for (const from of ["Entity", "Record"])
      config += `  - { from: ${name}${from}, to: ${name}Dto, destination: src/gen/${stem}.ts }\n`;
  }
  write("datamapper.config.yaml", config);
  return folder;
};
