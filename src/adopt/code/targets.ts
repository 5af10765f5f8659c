// Says which type a building makes, and how a mapper names it.
import { ts } from "../../compiler/compiler.js";
import { unionParts } from "../../compiler/types.js";
import type { AdoptedField, LeftOutField } from "../candidate.js";
import { isAnything, isInstanceType, isOptionalMember, isPublicMember, type TypeWriter } from "../text/type-text.js";
import type { Building, FieldValue } from "./builds.js";
import { accessOf, bare, isFunctionValue, isWrapper, resultsOf } from "./syntax.js";

export interface BuiltTarget {
  readonly type: ts.Type;
  /** Names the whole type. */
  readonly text: string;
  readonly declarations: readonly string[];
  readonly construct?: string | undefined;
  /** The type that the converter returns if it fills these fields, and the fields that it then leaves out. */
  narrowed(
    written: readonly AdoptedField[],
    hasRest: boolean,
  ): { readonly text: string; readonly leftOut: readonly LeftOutField[] };
}

/** A longer type gets a name of its own. */
const LONGEST_INLINE: number = 50;

const HANDING_BACK: readonly string[] = ["Promise.resolve", "Object.freeze"];

export function targetOf(
  checker: ts.TypeChecker,
  writer: TypeWriter,
  building: Building,
  newName: () => string,
): BuiltTarget {
  const { node, values, instance } = building;
  if (!ts.isObjectLiteralExpression(node)) return instanceTarget(checker, writer, instance ?? node, values);
  const context: ts.Type | undefined = contextOf(checker, node);
  const expected: ts.Type | undefined = context && expectedType(checker, node, context, values);
  const named: string | undefined =
    expected &&
    (writer.canName(expected)
      ? writer.text(expected)
      : (writer.variant(context, expected) ?? parameterText(node, expected, checker)));
  const type: ts.Type = expected ?? checker.getWidenedType(checker.getTypeAtLocation(node));
  const isShort: boolean = (named ?? writer.spelled(type)).length <= LONGEST_INLINE && expected !== undefined;
  if (isShort || (named !== undefined && /^[\w$]+$/.test(named)) || mentionsTypeParameter(checker, type))
    return plainTarget(writer, type, named ?? writer.spelled(type), []);
  const [name, body] = [newName(), named ?? writer.spelled(type, true)];
  // Unlike an interface, an alias is assignable to a record, as the literal was.
  return plainTarget(writer, type, name, [`type ${name} = ${body}${writer.style.semicolon}`]);
}

/** A plain object. Where it is only a part of the type, or the type is a class, `Pick` or `Omit` says so. */
export function plainTarget(
  writer: TypeWriter,
  type: ts.Type,
  text: string,
  declarations: readonly string[],
): BuiltTarget {
  const members = type.getProperties().map((one) => ({ key: one.name, isRequired: !isOptionalMember(one) }));
  const isClass: boolean = isInstanceType(type);
  return {
    type,
    text,
    declarations,
    narrowed: (written, hasRest): ReturnType<BuiltTarget["narrowed"]> => {
      const kept: string[] = written.map(({ name }) => name);
      const leftOut: LeftOutField[] = members.filter(({ key }) => !kept.includes(key));
      const isPart: boolean =
        isClass || (hasRest && leftOut.length > 0) || leftOut.some(({ isRequired }) => isRequired);
      return isPart
        ? {
            text: writer.part(
              text,
              members.map(({ key }) => key),
              kept,
            ),
            leftOut: [],
          }
        : { text, leftOut };
    },
  };
}

/** An instance, whose other fields and parameters stay as the class leaves them. */
export function classTarget(
  type: ts.Type,
  text: string,
  unpassed: readonly ts.Symbol[],
  construct?: string,
): BuiltTarget {
  const members: LeftOutField[] = [
    ...type.getProperties().flatMap(settableField),
    ...unpassed
      .filter(({ name }) => !isPublicMember(type.getProperty(name)))
      .map(({ name }) => ({ key: `constructor.${name}`, isRequired: false })),
  ];
  const isFilled = (key: string, { name }: AdoptedField): boolean => key.replace(/^_/, "") === name.replace(/^_/, "");
  return {
    type,
    text,
    declarations: [],
    construct,
    narrowed: (written) => ({
      text,
      leftOut: members.filter(({ key }) => !written.some((field) => isFilled(key, field))),
    }),
  };
}

function instanceTarget(
  checker: ts.TypeChecker,
  writer: TypeWriter,
  node: ts.NewExpression | ts.CallExpression,
  values: readonly FieldValue[],
): BuiltTarget {
  const type: ts.Type = checker.getTypeAtLocation(node);
  const parameters: readonly ts.Symbol[] = checker.getResolvedSignature(node)?.parameters ?? [];
  const unpassed: ts.Symbol[] = parameters.filter((one) => !values.some(({ parameter }) => parameter === one));
  return classTarget(
    type,
    writer.text(type),
    unpassed,
    ts.isCallExpression(node) ? node.expression.getText() : undefined,
  );
}

/** Returns the key of a field in a mapper. A parameter that is no public field is named through the constructor. */
export function keyInMapper(target: ts.Type, { name, parameter }: FieldValue): string {
  return parameter && !isPublicMember(target.getProperty(name)) ? `constructor.${name}` : name;
}

function settableField(member: ts.Symbol): LeftOutField[] {
  const declaration: ts.Declaration | undefined = member.valueDeclaration;
  const isData: boolean = (member.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.SetAccessor)) !== 0;
  if (!isData || !isPublicMember(member)) return [];
  const isInitialized: boolean =
    declaration !== undefined && ts.hasOnlyExpressionInitializer(declaration) && !!declaration.initializer;
  return [{ key: member.name, isRequired: !isOptionalMember(member) && !isInitialized }];
}

/** A generic call infers its type from the literal, so there the type that is wanted of the call says more. */
function contextOf(checker: ts.TypeChecker, node: ts.ObjectLiteralExpression): ts.Type | undefined {
  const { parent } = node;
  if (ts.isCallExpression(parent) && HANDING_BACK.includes(parent.expression.getText())) {
    const wanted: ts.Type | undefined = checker.getContextualType(parent);
    return wanted && checker.getAwaitedType(wanted);
  }
  const callback: ts.Node | undefined = ts.findAncestor(node, ts.isFunctionLike);
  const isItem: boolean =
    isFunctionValue(callback) && !callback.type && resultsOf(callback).some((result) => bare(result) === node);
  const call: ts.Node | undefined = isItem ? callback?.parent : undefined;
  const list: ts.Type | undefined =
    call && ts.isCallExpression(call) && accessOf(call.expression)?.key === "map"
      ? checker.getContextualType(call)
      : undefined;
  return list?.getNonNullableType().getNumberIndexType() ?? checker.getContextualType(node);
}

/** Returns the declared type that the literal is for, if that has all of its fields. Of a union it is the one that fits. */
function expectedType(
  checker: ts.TypeChecker,
  node: ts.ObjectLiteralExpression,
  context: ts.Type,
  values: readonly FieldValue[],
): ts.Type | undefined {
  if (isAnything(context)) return undefined;
  const own: ts.Type = checker.getTypeAtLocation(node);
  const members: ts.Type[] = unionParts(context).filter((member) =>
    values.every(({ name }) => member.getProperty(name)),
  );
  const fitting: ts.Type[] =
    members.length === 1 ? members : members.filter((member) => checker.isTypeAssignableTo(own, member));
  const [first] = fitting;
  // A type that is inferred from the literal itself is no declared one.
  return first?.getSymbol()?.valueDeclaration === node ? undefined : first;
}

/** Names the type of an argument by the function that takes it, for a type that its file does not export. */
function parameterText(node: ts.Expression, type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const { parent } = node;
  if (isWrapper(parent)) return parameterText(parent, type, checker);
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined;
  if (!/^[A-Z][\w$.]*$/.test(parent.expression.getText()) || checker.getContextualType(node) !== type) return undefined;
  const list: string = ts.isNewExpression(parent) ? "ConstructorParameters" : "Parameters";
  return `${list}<typeof ${parent.expression.getText()}>[${parent.arguments?.indexOf(node)}]`;
}

export function mentionsTypeParameter(checker: ts.TypeChecker, type: ts.Type, depth: number = 0): boolean {
  if (type.flags & ts.TypeFlags.TypeParameter) return !isInstanceType(type);
  const isAnonymous: boolean = type.aliasSymbol === undefined && type.getSymbol()?.name.startsWith("__") === true;
  const parts: readonly ts.Type[] = [
    ...(type.isUnionOrIntersection() ? type.types : []),
    ...(type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? []),
    ...(isAnonymous ? type.getProperties().map((one) => checker.getTypeOfSymbol(one)) : []),
  ];
  return depth < 4 && parts.some((part) => mentionsTypeParameter(checker, part, depth + 1));
}
