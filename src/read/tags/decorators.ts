import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { placeAt } from "../../compiler/types.js";
import type { Json, Tag } from "../../model/tag.js";
import { kebabCase } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { askLibraries } from "../libraries.js";
import { faulty, parseTag, TAG_FLAGS, withOption } from "./parse.js";

const BARE: Tag = { role: "field" };

/** The tags that a declaration's decorators of that name stand for. They are read, never run. */
export function decoratorTagsOn(checker: Checker, node: ts.Declaration, name: string): Tag[] {
  return decoratorsOn(node)
    .filter(({ word }) => word.toLowerCase() === name.toLowerCase())
    .map(({ decorator, callee, word, args }): Tag => ({
      ...(isOurs(checker, callee, word)
        ? ownTag(checker, args)
        : { ...foreignTag(checker, args, word), isBorrowed: true }),
      place: placeAt(node.getSourceFile(), decorator.getStart()),
    }));
}

/** Returns the decorator, on the field or on its class, that keeps the field from a serializer. */
export function exclusionOf(declarations: readonly ts.Declaration[]): string | undefined {
  const wordsOn = (node: ts.Node): string[] => decoratorsOn(node).map(({ word }) => word);
  const [onField, onClass] = [declarations.flatMap(wordsOn), declarations.flatMap(({ parent }) => wordsOn(parent))];
  return askLibraries((library) => library.exclusion?.(onField, onClass));
}

export interface DecoratorUse {
  readonly decorator: ts.Decorator;
  readonly callee: ts.Expression;
  /** The last part of the callee's name. */
  readonly word: string;
  readonly args: readonly ts.Expression[];
}

export function decoratorsOn(node: ts.Node): DecoratorUse[] {
  const decorators: readonly ts.Decorator[] = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  return decorators.map((decorator: ts.Decorator): DecoratorUse => {
    const { expression } = decorator;
    const callee: ts.Expression = ts.isCallExpression(expression) ? expression.expression : expression;
    const word: string = (ts.isPropertyAccessExpression(callee) ? callee.name : callee).getText();
    return { decorator, callee, word, args: ts.isCallExpression(expression) ? expression.arguments : [] };
  });
}

function isOurs(checker: Checker, callee: ts.Expression, word: string): boolean {
  const declaration: ts.Declaration | undefined = checker.getSymbolAtLocation(callee)?.declarations?.[0];
  const from: ts.Expression | undefined = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return (
    word.toLowerCase() === "map" ||
    (from !== undefined && ts.isStringLiteral(from) && from.text === "datamapper/decorators")
  );
}

function ownTag(checker: Checker, [argument]: readonly ts.Expression[]): Tag {
  if (argument === undefined) return BARE;
  if (!ts.isObjectLiteralExpression(argument)) return keyTag(valueOf(checker, argument), parseTag);
  const name: ts.Expression | undefined = propertyIn(argument, "name");
  let tag: Tag = name === undefined ? BARE : keyTag(valueOf(checker, name), parseTag);
  for (const property of argument.properties) {
    if (!ts.isPropertyAssignment(property)) return notLiteral(tag);
    const option: string = kebabCase(keyOf(property));
    const value: Json | undefined = valueOf(checker, property.initializer);
    const member: string | undefined = enumMemberName(checker, property.initializer);
    const flag = TAG_FLAGS.get(option) ?? TAG_FLAGS.get(option.replace("-", ""));
    if (option === "name") continue;
    if (option === "default" && member !== undefined) tag = withOption(tag, option, member);
    else if (value === undefined) tag = notLiteral(tag);
    else if (flag !== undefined) tag = { ...tag, [flag]: value === true };
    else
      tag = withOption(tag, option, ts.isBigIntLiteral(property.initializer) ? String(value) : JSON.stringify(value));
  }
  return tag;
}

function foreignTag(checker: Checker, args: readonly ts.Expression[], word: string): Tag {
  const literal = (key: string): Tag => ({ role: "field", key: [key] });
  const options: ts.ObjectLiteralExpression | undefined = args.find(ts.isObjectLiteralExpression);
  const name: ts.Expression | undefined = options && propertyIn(options, "name");
  if (name !== undefined) return keyTag(valueOf(checker, name), literal);
  const takesNoKey: boolean = askLibraries((library) => library.takesNoKey?.(word) || undefined) ?? false;
  const first: Json | undefined = args[0] === undefined || takesNoKey ? undefined : valueOf(checker, args[0]);
  return typeof first === "string" ? literal(first) : BARE;
}

function keyTag(key: Json | undefined, parse: (key: string) => Tag): Tag {
  return typeof key === "string" ? parse(key) : notLiteral(BARE);
}

function notLiteral(tag: Tag): Tag {
  return faulty(
    tag,
    "the decorator's argument is not known without running it",
    "write it as a literal, or use a const that holds one",
  );
}

function keyOf(property: ts.PropertyAssignment): string {
  return "text" in property.name ? property.name.text : property.name.getText();
}

function propertyIn(object: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  return object.properties.filter(ts.isPropertyAssignment).find((property) => keyOf(property) === key)?.initializer;
}

function enumMemberName(checker: Checker, node: ts.Expression): string | undefined {
  const symbol: ts.Symbol | undefined = checker.getSymbolAtLocation(node);
  return symbol !== undefined && symbol.flags & ts.SymbolFlags.EnumMember ? symbol.name : undefined;
}

function valueOf(checker: Checker, node: ts.Expression): Json | undefined {
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((item) => valueOf(checker, item));
    return items.every(isDefined) ? items : undefined;
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entries = node.properties.map((property): [string, Json] | undefined => {
      if (!ts.isPropertyAssignment(property)) return undefined;
      const value: Json | undefined = valueOf(checker, property.initializer);
      return value === undefined ? undefined : [keyOf(property), value];
    });
    return entries.every(isDefined) ? Object.fromEntries(entries) : undefined;
  }
  const type: ts.Type = checker.getTypeAtLocation(node);
  if (type.isLiteral()) return typeof type.value === "object" ? checker.typeToString(type).slice(0, -1) : type.value;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  return type.flags & ts.TypeFlags.Null ? null : undefined;
}
