// The code that protobuf-es and ts-proto generate.
import { ts } from "../compiler/compiler.js";
import { isStandardFile } from "../compiler/standard.js";
import { declaredName, nodesIn, resolveAlias } from "../compiler/types.js";
import {
  type Field,
  type MemberAbsence,
  membersOf,
  type ObjectFacts,
  type ObjectShape,
  type OneofCase,
  type Primitive,
  primitiveOf,
  type Shape,
  type Slot,
} from "../model/shape.js";
import type { Hindrance, ObjectValue, ValueChoice, ValueStep, ValueType } from "../model/value-type.js";
import { looseKey } from "../model/words.js";
import { isDefined } from "../support/collections.js";
import { DATE } from "./date.js";
import type { Library, ProgramView } from "./library.js";
import { NUMBER, STARTS_WITH_DIGIT, STRING } from "./primitives.js";

const TYPE_NAME: string = "$typeName";
const GENERATOR_NOTICE: RegExp = /generated[^]*(?:proto(?:c|buf|-loader|col buffer)|ts[-_]proto|\.proto\b)/i;

const TIMESTAMP: ValueType = { name: "google.protobuf.Timestamp", text: STARTS_WITH_DIGIT, isDate: true };
const DURATION: ValueType = { name: "google.protobuf.Duration" };

/** The global function that makes each type that a generator may use for an int64. */
const INT64_MAKERS: ReadonlyMap<Primitive | undefined, string> = new Map([
  ["number", "Number"],
  ["string", "String"],
  ["bigint", "BigInt"],
]);

const CUT_TO_DATE: ValueStep = { call: "timestampToDate", loses: "what is finer than a millisecond is cut" };

const PRINT: ValueStep = { call: "timestampToString" };
const PARSE: ValueStep = { call: "stringToTimestamp" };
const FROM_DATE: ValueStep = { call: "dateToTimestamp" };

// A mapping's `epoch` is meant for its dates, and would change the unit of every duration beside them.
const FROM_DURATION: ValueChoice = {
  by: "fieldEpoch",
  steps: { seconds: { call: "durationToSeconds" }, milliseconds: { call: "durationToMilliseconds" } },
};
const TO_DURATION: ValueChoice = {
  by: "fieldEpoch",
  steps: { seconds: { call: "secondsToDuration" }, milliseconds: { call: "millisecondsToDuration" } },
};

export const PROTOBUF: Library = {
  instants: [{ type: TIMESTAMP, fromDate: FROM_DATE, fromText: PARSE, toDate: CUT_TO_DATE, toText: PRINT }],
  conversions: [
    { from: TIMESTAMP, to: STRING, steps: [PRINT], rank: 0 },
    { from: TIMESTAMP, to: DATE, steps: [CUT_TO_DATE], rank: 1 },
    { from: DATE, to: TIMESTAMP, steps: [FROM_DATE], rank: 0 },
    { from: STRING, to: TIMESTAMP, steps: [PARSE] },
    { from: DURATION, to: NUMBER, steps: [FROM_DURATION] },
    { from: NUMBER, to: DURATION, steps: [TO_DURATION] },
  ],
  typeNameField: TYPE_NAME,
  // protobuf-es keeps the bytes of fields that it does not know in `$unknown`.
  internalFields: (type: ts.Type): string[] | undefined => (type.getProperty(TYPE_NAME) ? ["$unknown"] : undefined),
  objectFacts: (shape: ObjectShape): ObjectFacts => ({
    value: wellKnownValue(shape),
    oneofCase: caseOf(shape),
    emptyCase: hasNoCase(shape) ? "case" : undefined,
  }),
  memberAbsence,
};

/**
 * The built-ins write the Timestamp and Duration of protobuf-es. Those of ts-proto have no type name, and other
 * seconds.
 */
function wellKnownValue(shape: ObjectShape): ObjectValue | undefined {
  const { fields } = shape.members();
  const shapeOf = (wanted: string): Shape | undefined => fields.find(({ name }) => name === wanted)?.slot().shape;
  const seconds: Shape | undefined = shapeOf("nanos") && shapeOf("seconds");
  if (seconds === undefined) return undefined;
  const declared: Shape | undefined = shapeOf(TYPE_NAME);
  const typeName: unknown = declared?.kind === "literal" ? declared.value : `google.protobuf.${shape.name()}`;
  const type: ValueType | undefined = [TIMESTAMP, DURATION].find(({ name }) => name === typeName);
  if (type === undefined) return undefined;

  const makers = membersOf(seconds).map((member) => INT64_MAKERS.get(primitiveOf(member)));
  const int64: string | undefined = makers.find(isDefined);
  const oddSeconds: Hindrance = {
    reason: `the seconds of ${shape.text()} are ${seconds.text()}`,
    remedy: "generate int64 as number, string or bigint (forceLong in ts-proto)",
  };
  const unreadable: Hindrance | undefined = makers.every(isDefined) ? undefined : oddSeconds;
  if (int64 === undefined) return { type, unreadable, unwritable: oddSeconds };
  if (int64 === "BigInt" && declared !== undefined) return { type, unreadable };
  const extra = fields.find(({ name, optional }) => !optional && name !== "seconds" && name !== "nanos");
  const unwritable: Hindrance | undefined = extra && { reason: `${shape.text()} also requires ${extra.name}` };
  return { type, unreadable, unwritable, finish: { call: "secondsAs", takesGlobal: int64 } };
}

/** A case is `{ case: "name", value }` in protobuf-es, and `{ $case: "name", name }` or `value` in ts-proto. */
function caseOf(shape: Shape): OneofCase | undefined {
  if (shape.kind !== "object" || shape.class !== undefined) return undefined;
  const { fields } = shape.members();
  if (fields.length !== 2) return undefined;
  const marker: Field | undefined = fields.find(({ name }) => name === "case" || name === "$case");
  const payload: Field | undefined = fields.find((field) => field !== marker);
  const label: Shape | undefined = marker?.slot().shape;
  if (!marker || !payload || label?.kind !== "literal" || typeof label.value !== "string") return undefined;
  return payload.name === "value" || payload.name === label.value
    ? { name: label.value, discriminant: marker.name, payload, makerOf: oneofMaker }
    : undefined;
}

function hasNoCase(shape: Shape): boolean {
  if (shape.kind !== "object") return false;
  const { fields } = shape.members();
  return fields.some(({ name }) => name === "case") && fields.every((field) => field.slot().shape.kind === "never");
}

function oneofMaker({ shape, undefinable }: Slot): ReturnType<OneofCase["makerOf"]> {
  const cases: OneofCase[] = membersOf(shape).map(caseOf).filter(isDefined);
  const hasValueKey: boolean = cases.every(({ payload }) => payload.name === "value");
  const areMarkedBy = (name: string): boolean => cases.every(({ discriminant }) => discriminant === name);
  if (areMarkedBy("case") && hasValueKey && membersOf(shape).some(hasNoCase))
    return { call: "fieldsToOneof", args: [] };
  return areMarkedBy("$case") && undefinable
    ? { call: "fieldsToTsProtoOneof", args: hasValueKey ? ["value"] : [] }
    : undefined;
}

/** `UNSPECIFIED` and `UNRECOGNIZED` mean absent, but only in an enum that comes from protobuf. */
function memberAbsence(program: ProgramView, owner: ts.Symbol, member: string): MemberAbsence | undefined {
  const word: string | undefined = /^UNRECOGNIZED$|(?<=^|_)UNSPECIFIED$/.exec(member)?.[0];
  const node: ts.EnumDeclaration | undefined = owner.declarations?.find(ts.isEnumDeclaration);
  if (word === undefined || node === undefined) return undefined;
  return isGenerated(node.getSourceFile()) || followsStyleGuide(program, node) || isInMessage(program, owner)
    ? { word, isWritten: word === "UNSPECIFIED" }
    : undefined;
}

function isGenerated({ text, statements }: ts.SourceFile): boolean {
  return GENERATOR_NOTICE.test(text.slice(0, statements[0]?.getStart()));
}

/**
 * The enum has `<ENUM_NAME>_UNSPECIFIED = 0`. A nested enum is named `Order_Status`, and its members after the last
 * part.
 */
function followsStyleGuide({ checker }: ProgramView, { name: { text }, members }: ts.EnumDeclaration): boolean {
  const wanted: string[] = [text, text.slice(text.lastIndexOf("_") + 1)].map((name) => looseKey(`${name}_UNSPECIFIED`));
  return members.some(
    (member) => wanted.includes(looseKey(member.name.getText())) && checker.getConstantValue(member) === 0,
  );
}

function isInMessage({ checker, filesWhere }: ProgramView, owner: ts.Symbol): boolean {
  const namesEnum = (node: ts.Node): boolean => {
    const symbol = ts.isTypeReferenceNode(node) ? checker.getSymbolAtLocation(node.typeName) : undefined;
    return symbol !== undefined && resolveAlias(checker, symbol) === owner;
  };
  const isMessage = (node: ts.Node): boolean =>
    (ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isTypeLiteralNode(node) ||
      ts.isClassDeclaration(node)) &&
    checker.getTypeAtLocation(node).getProperty(TYPE_NAME) !== undefined;
  return filesWhere(
    (fileName, text) =>
      !isStandardFile(fileName) && text.includes(declaredName(owner)) && /\$typeName|Message\b/.test(text),
  ).some((file) => nodesIn(file).some((node) => namesEnum(node) && ts.findAncestor(node, isMessage) !== undefined));
}
