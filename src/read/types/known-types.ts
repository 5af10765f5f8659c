import { ts } from "../../compiler/compiler.js";
import { isStandardFile } from "../../compiler/standard.js";
import { declaredName } from "../../compiler/types.js";
import type { ValueDeclaration, ValueType } from "../../model/value-type.js";
import { packageOfFile } from "../../support/paths.js";
import { VALUE_TYPES } from "../libraries.js";

/** The value type that a library gives to this class or interface. */
export function knownTypeOf(symbol: ts.Symbol, type: ts.Type): ValueType | undefined {
  return VALUE_TYPES.find(({ declared }) => declared && isDeclaredAs(declared, symbol, type));
}

function isDeclaredAs(declared: ValueDeclaration, symbol: ts.Symbol, type: ts.Type): boolean {
  const { names, members = [], packages, namespace } = declared;
  const isInPlace = (node: ts.Declaration): boolean => {
    const { fileName } = node.getSourceFile();
    if (namespace !== undefined && ts.findAncestor(node, ts.isModuleDeclaration)?.name.text !== namespace) return false;
    return (
      (namespace !== undefined && isStandardFile(fileName)) ||
      packages?.includes(packageOfFile(fileName) ?? "") === true
    );
  };
  return (
    names.includes(declaredName(symbol)) &&
    members.every((member) => type.getProperty(member)) &&
    (packages === undefined || (symbol.declarations ?? []).some(isInPlace))
  );
}
