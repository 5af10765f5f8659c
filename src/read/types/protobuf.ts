import type { EnumMember } from "../../model/shape.js";
import { looseKey } from "../../model/words.js";
import { declaredName, nodesIn, resolveAlias, ts } from "../compiler.js";
import { isLibraryFile } from "../project/files.js";
import type { TypeContext } from "./context.js";

const GENERATOR_NOTICE: RegExp = /generated[^]*(?:proto(?:c|buf|-loader|col buffer)|ts[-_]proto|\.proto\b)/i;

/** `UNSPECIFIED` and `UNRECOGNIZED` mean absent, but only in an enum that comes from protobuf. */
export function protobufAbsence(
  context: TypeContext,
  owner: ts.Symbol,
  name: string,
): ReturnType<EnumMember["absence"]> {
  const absence = name === "UNRECOGNIZED" ? "unknown" : /(?:^|_)UNSPECIFIED$/.test(name) ? "unset" : undefined;
  const node: ts.EnumDeclaration | undefined = owner.declarations?.find(ts.isEnumDeclaration);
  if (absence === undefined || node === undefined) return undefined;
  return isGenerated(node.getSourceFile()) || followsStyleGuide(context, node) || isInMessage(context, owner)
    ? absence
    : undefined;
}

function isGenerated({ text, statements }: ts.SourceFile): boolean {
  return GENERATOR_NOTICE.test(text.slice(0, statements[0]?.getStart()));
}

/** The enum has `<ENUM_NAME>_UNSPECIFIED = 0`. A nested enum is named `Order_Status`, and its members after the last part. */
function followsStyleGuide({ checker }: TypeContext, { name: { text }, members }: ts.EnumDeclaration): boolean {
  const wanted: string[] = [text, text.slice(text.lastIndexOf("_") + 1)].map((name) => looseKey(`${name}_UNSPECIFIED`));
  return members.some(
    (member) => wanted.includes(looseKey(member.name.getText())) && checker.getConstantValue(member) === 0,
  );
}

function isInMessage({ checker, files }: TypeContext, owner: ts.Symbol): boolean {
  const namesEnum = (node: ts.Node): boolean => {
    const symbol: ts.Symbol | undefined = ts.isTypeReferenceNode(node)
      ? checker.getSymbolAtLocation(node.typeName)
      : undefined;
    return symbol !== undefined && resolveAlias(checker, symbol) === owner;
  };
  const isMessage = (node: ts.Node): boolean =>
    (ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isTypeLiteralNode(node) ||
      ts.isClassDeclaration(node)) &&
    checker.getTypeAtLocation(node).getProperty("$typeName") !== undefined;
  return files
    .filter(
      ({ fileName, text }) =>
        !isLibraryFile(fileName) && text.includes(declaredName(owner)) && /\$typeName|Message\b/.test(text),
    )
    .some((file) => nodesIn(file).some((node) => namesEnum(node) && ts.findAncestor(node, isMessage) !== undefined));
}
