// Generated code is laid out as a formatter would, since running one would take longer than all the rest.
import { awaits, type Code, concat, gap, separated, js, factsOf, type Parts, uses } from "./code.js";

export const NEW_LINE: Code = gap(undefined);
export const BLANK_LINE: Code = gap(undefined, "\n");
const SPACE: Code = gap(" ");
/** A wider literal has one field a line, even where it would fit. */
const SMALL_OBJECT: number = 68;

const group = (...parts: Code[]): Parts => concat(parts, { layout: "group" });
export const indent = (...parts: Code[]): Parts => concat(parts, { layout: "indent" });
export const lines = (statements: readonly Code[]): Parts => separated(statements, NEW_LINE);

export function block(head: Code, statements: readonly Code[]): Code {
  return js`${head} {${indent(NEW_LINE, lines(statements))}${NEW_LINE}}`;
}

/** `open a, b close`, or one item a line where that would be too wide. */
export function delimited(open: Code, items: readonly Code[], close: string, padding: string = ""): Parts {
  if (items.length === 0) return js`${open}${close}`;
  return group(open, indent(gap(padding), separated(items, gap(", ", ","))), gap(padding, ","), close);
}

/** A literal that comes last breaks before the other arguments do. */
export function call(callee: Code, ...args: readonly Code[]): Code {
  const whole: Parts = { ...delimited(js`${callee}(`, args, ")"), form: "call" };
  const { form } = factsOf(args.at(-1) ?? "");
  if (form !== "object" && form !== "list") return whole;
  const lead: number = js`${callee}(${separated([...args.slice(0, -1), "{"], ", ")}`.width;
  return { ...whole, hugged: { code: js`${callee}(${separated(args, ", ")})`, lead } };
}

export function arrayLiteral(items: readonly Code[]): Code {
  return { ...delimited("[", items, "]"), form: "list" };
}

/** One field a line, unless it is small and lies inside another. */
export function objectLiteral(entries: readonly Code[], compact: boolean): Code {
  const literal: Parts = delimited("{", entries, "}", " ");
  const isSmall: boolean = entries.length === 0 || (compact && separated(entries, ", ").width <= SMALL_OBJECT);
  return { ...literal, form: "object", width: isSmall ? literal.width : Infinity };
}

export function operation(operator: "as" | "??" | "&&" | "||", ...operands: readonly Code[]): Code {
  const [first = "", ...rest] = operands.map((one) =>
    operator === "&&" && factsOf(one).form === "or" ? js`(${one})` : operator === "??" ? branch(one) : one,
  );
  const between: Code = operator === "&&" || operator === "||" ? gap(` ${operator} `, ` ${operator}`) : ` ${operator} `;
  if (rest.length === 0) return operands[0] ?? "";
  const tail: Code[] = rest.map((one) => (typeof between === "string" ? js`${between}${one}` : indent(between, one)));
  return { ...group(first, ...tail), form: operator === "||" ? "or" : operator === "as" ? "cast" : "operator" };
}

/** In parentheses, unless it binds as tightly as a call. */
export function operand(code: Code): Code {
  const { form } = factsOf(code);
  return form === undefined || form === "call" || form === "list" ? code : js`(${code})`;
}

export function awaitIf(isAsync: boolean, code: Code): Code {
  return isAsync ? concat(["await ", code], { awaited: code, form: "operator" }) : code;
}

export function conditional(test: Code, then: Code, otherwise: Code): Code {
  const last: Code = factsOf(otherwise).form === "conditional" ? otherwise : indent(branch(otherwise));
  return { ...group(test, indent(SPACE, "? ", indent(branch(then)), SPACE, ": ", last)), form: "conditional" };
}

/** Without parentheses, a cast in one branch would read as a cast of the whole. */
function branch(code: Code): Code {
  return factsOf(code).form === "cast" ? js`(${code})` : code;
}

/** Parameters at the end that the body does not use are left out. The type is asked for only if it is written. */
export function arrow(parameters: readonly string[], body: Code, type?: () => Code): Code {
  const kept: string[] = parameters.slice(0, parameters.findLastIndex((name) => uses(body, name)) + 1);
  const declared: Code[] = kept.map((name) => (type === undefined ? name : js`${name}: ${type()}`));
  // A promise that is only handed on needs no awaiting.
  const { awaited, form } = factsOf(body);
  const result: Code = awaited === undefined || awaits(awaited) ? body : awaited;
  const rest: Code = form === "object" ? js` (${result})` : group(indent(SPACE, result));
  return concat([awaits(result) ? "async (" : "(", separated(declared, ", "), ") =>", rest], { binds: parameters });
}

export function ifStatement(test: Code, statement: Code): Code {
  return group("if (", test, ")", indent(gap(" ", " {"), statement), gap("", "", "}"));
}

export function tryCatch(statements: readonly Code[], handler: Code): Code {
  return js`${block("try", statements)} ${block("catch (error)", [handler])}`;
}

/** A declaration under its comment, which may break between its phrases. */
export function documented(phrases: readonly Code[], declaration: Code): Code {
  const next: Code = gap(" ", "", " * ");
  return lines([group("/**", next, group(separated(phrases, next)), gap(" ", "", " "), "*/"), declaration]);
}
