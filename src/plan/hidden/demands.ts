// A mapping demands of the converters that it calls that they hide what it hides, and obey its nested entries. A callee
// needs a private copy only if its plan touches such a field. Going by the types alone would double the copies with
// each of several related entities, although each one's own converter hides its field anyway.
import { SIDES, type SideName } from "../../model/config.js";
import type { Converter, Step } from "../../model/plan.js";
import type { Field, ObjectShape, Shape } from "../../model/shape.js";
import { type Tag, tagKey } from "../../model/tag.js";
import { stepsOf } from "../../model/walk.js";
import { looseKey } from "../../model/words.js";
import { cached, compareText, groupBy, lazy } from "../../support/collections.js";
import { tupleKey } from "../../support/key.js";
import type { Contacts, Demanded, Demands, Job, Scope } from "../core/job.js";
import { objectsIn } from "../core/type-walk.js";
import { fieldsOf } from "../scope/locate.js";
import { noteApplied } from "../scope/used-settings.js";
import { imposedTag, plainName, tagOf } from "../tags/effective-tag.js";

/** A field that the plan of a scope has to do with. */
interface Touch {
  readonly scope: Scope;
  readonly side: SideName;
  readonly owner: ObjectShape;
  readonly field: Field;
  /** Its value can reach the target. A field of the source that nothing reads needs no hiding. */
  readonly isUsed: boolean;
}

interface Demand {
  readonly id: string;
  readonly touch: Touch;
  /** The scopes whose converters lead to the field without meeting the demand themselves. */
  readonly unmetBy: ReadonlySet<Contacts>;
}

/** One call of a declared converter, and how many demands it was planned with. */
interface Call {
  readonly caller: Scope;
  readonly callee: Scope;
  readonly shapes: Record<SideName, Shape>;
  readonly count: number;
}

/** What one round of planning has shown, for the next. */
interface Survey {
  readonly touches: readonly Touch[];
  readonly byName: ReadonlyMap<string, Touch[]>;
}

/** Outlives the rounds of planning. The first round knows of no demand, and most plans need no second. */
export class DemandLedger implements Demands {
  readonly #scopes: Map<Contacts, Scope> = new Map();
  readonly #callersOf: Map<Contacts, Set<Contacts>> = new Map();
  readonly #owners: Map<Shape, Set<ObjectShape>> = new Map();
  #calls: Call[] = [];
  #demands: Map<string, Demand[]> = new Map();
  #survey: (() => Survey) | undefined;

  on({ scope, from, to }: Job, callee: Scope): Demanded {
    const shapes: Record<SideName, Shape> = { from: from.slot.shape, to: to.slot.shape };
    this.#scopes.set(callee.contacts, callee);
    cached(this.#callersOf, callee.contacts, () => new Set<Contacts>()).add(scope.contacts);
    const onTheWay = new Map([...scope.callers, scope.base ?? scope].map((caller) => [caller.key, caller]));
    const callers: Scope[] = [];
    const ids: Set<string> = new Set();
    for (const caller of [...onTheWay.values()].sort((a, b) => compareText(a.key, b.key))) {
      if (caller.key === callee.key) continue;
      const demands: Demand[] = this.#unmet(caller, callee, shapes);
      this.#calls.push({ caller, callee, shapes, count: demands.length });
      if (demands.some(({ id }) => !ids.has(id))) callers.push(caller);
      for (const { id } of demands) ids.add(id);
    }
    return { callers, key: tupleKey(...[...ids].sort(compareText)) };
  }

  /** Takes in a finished round. Returns whether that round missed a demand, so that another has to follow. */
  learnFrom(planned: ReadonlyMap<Converter, Scope>): boolean {
    const calls: Call[] = this.#calls;
    for (const [converter, { contacts }] of calls.length > 0 ? planned : [])
      for (const name of namesReadBy(converter)) contacts.read.add(name);
    const touched: [Contacts, Scope][] = [...this.#scopes];
    this.#calls = [];
    this.#demands = new Map();
    this.#survey = lazy(() => surveyOf(touched));
    return (
      calls.filter(({ caller, callee, shapes, count }) => this.#unmet(caller, callee, shapes).length > count).length > 0
    );
  }

  #unmet(caller: Scope, callee: Scope, shapes: Record<SideName, Shape>): Demand[] {
    const holds = ({ side, owner }: Touch): boolean =>
      cached(this.#owners, shapes[side], () => new Set(objectsIn(shapes[side], true, true))).has(owner);
    return cached(this.#demands, caller.key, () => this.#demandsOf(caller)).filter(
      ({ touch, unmetBy }) => unmetBy.has(callee.contacts) && holds(touch),
    );
  }

  #demandsOf(caller: Scope): Demand[] {
    return this.#candidatesFor(caller).flatMap((touch): Demand[] => {
      const { scope, side, owner, field, isUsed } = touch;
      const tag: Tag | undefined = scope.key === caller.key ? undefined : imposedTag(caller, side, owner, field);
      if (tag === undefined) return [];
      const isHidden: boolean = tag.role === "hidden";
      const isMetBy = (other: Scope | undefined): boolean => {
        if (other === undefined || other.key === caller.key) return other !== undefined;
        const given: Tag | undefined = isHidden ? tagOf(other, side, owner, field) : undefined;
        return given?.role === "hidden" && (tag.default ?? given.default)?.text === given.default?.text;
      };
      if (isHidden) noteApplied(caller, tag, "field", ...(isMetBy(scope) ? (["default"] as const) : []));
      if (isMetBy(scope) || (isHidden && !isUsed)) return [];
      const unmetBy: Set<Contacts> = new Set([scope.contacts]);
      for (const contacts of unmetBy)
        for (const next of this.#callersOf.get(contacts) ?? [])
          if (!unmetBy.has(next) && !isMetBy(this.#scopes.get(next))) unmetBy.add(next);
      // An entry that does more than hide is checked for the mapping that it was written for.
      const entry: string | undefined = isHidden && tag.default === undefined ? undefined : tag.entry?.id;
      return [{ id: tupleKey(side, owner.id, field.name, tagKey(tag), entry), touch, unmetBy }];
    });
  }

  /** Returns the touches that the caller's settings could bear on, without a look at all the others. */
  #candidatesFor(caller: Scope): readonly Touch[] {
    const names: string[] = [
      ...SIDES.flatMap((side) => [...caller.overrides[side].keys()]),
      ...caller.options.ignoreFields.map(({ name }) => name),
    ];
    const hasOtherTags: boolean = [...this.#scopes.values()].some((scope) =>
      SIDES.some((side) => scope[side].tagName !== caller[side].tagName),
    );
    if (this.#survey === undefined || (names.length === 0 && !hasOtherTags)) return [];
    const { touches, byName } = this.#survey();
    return hasOtherTags ? touches : [...new Set(names.map(stemOf))].flatMap((stem) => byName.get(stem) ?? []);
  }
}

function surveyOf(touched: readonly [Contacts, Scope][]): Survey {
  const touches: Touch[] = touched.flatMap(([{ owners, passed, read }, scope]) => {
    const whole: Set<ObjectShape> = new Set([...passed].flatMap((shape) => [...objectsIn(shape, true, true)]));
    return SIDES.flatMap((side) =>
      [...new Set([...owners[side], ...whole])].flatMap((owner) =>
        [...fieldsOf(owner), ...(owner.members().privateFields ?? [])].map((field): Touch => {
          const isUsed: boolean = side === "to" || whole.has(owner) || read.has(field.name);
          return { scope, side, owner, field, isUsed };
        }),
      ),
    );
  });
  const named = touches.flatMap((touch) => [...new Set(namesOf(touch).map(stemOf))].map((stem) => ({ stem, touch })));
  const groups = [...groupBy(named, ({ stem }) => stem)];
  return { touches, byName: new Map(groups.map(([stem, group]) => [stem, group.map(({ touch }) => touch)])) };
}

/** A getter method is hidden with its field, and a field that repeats another with that one. */
function namesOf({ owner, field }: Touch): string[] {
  return [field.name, plainName(field), owner.facts?.().fallbacks?.get(field.name) ?? field.name];
}

/** Returns what all the spellings of a name have in common, also where it ends the key of an entry. */
function stemOf(name: string): string {
  return looseKey(name.slice(name.lastIndexOf(" ") + 1).replace("#", ""));
}

function namesReadBy(converter: Converter): string[] {
  const { body } = converter;
  const ofFields: Step[] = (body.kind === "object" ? body.fields : []).flatMap(({ source }) =>
    source.kind === "path" ? source.steps : source.kind === "group" ? source.inputs.flatMap(({ steps }) => steps) : [],
  );
  const picked: Step[] = stepsOf(converter).flatMap((step) => (step.kind === "pick" ? step.steps : []));
  const tested: string | undefined = body.kind === "choice" ? body.variants?.property?.name : undefined;
  return [...[...ofFields, ...picked].map(({ name }) => name), ...(tested === undefined ? [] : [tested])];
}
