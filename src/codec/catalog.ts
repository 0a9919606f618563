/** Finds the kind of a value, and the kind that a document's type names. It holds the names that the options give. */
import { refuse } from '../values/checks.js';
import { Equivalence } from '../values/equivalence.js';
import { NoSuchElementError } from '../values/errors.js';
import { compare } from '../values/ordering.js';
import { familyOf } from '../values/protocol.js';
import type { Type } from './document/format.js';
import { fault, show } from './faults.js';
import { DATE, TYPED_ARRAYS, typedArrayKind } from './kinds/atoms.js';
import { builtInName, immutableKind, registeredKind, unregistered } from './kinds/classes.js';
import { FAMILIES, type Family } from './kinds/collections.js';
import { type DropIn, PREFIX, bridgeOf, dropInKind, factoryOf } from './kinds/drop-in.js';
import { NULL_OBJECT, OBJECT, WRAPPERS, errorKind } from './kinds/forms.js';
import { type Kind, ofKind } from './kinds/kind.js';
import { MAP, SET } from './kinds/natives.js';
import { ARRAY } from './kinds/sequences.js';
import { type Registered, registered } from './options.js';
import type { CodecOptions } from './types.js';

const ERRORS = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, AggregateError].map(
  (Class) => errorKind(Class.prototype, Class.name),
);
const NO_SUCH_ELEMENT = errorKind(NoSuchElementError.prototype, 'NoSuchElementError');

const byName = <Named extends { name: string }>(all: readonly Named[]): ReadonlyMap<string, Named> =>
  new Map(all.map((named) => [named.name, named]));

/** The platform's classes, under the names of their constructors. */
const BUILT_IN = byName<Kind>([OBJECT, ARRAY, DATE, MAP, SET, ...ERRORS]);
const WRAPPER_KINDS = byName(WRAPPERS);
const OTHERS = byName([NULL_OBJECT, NO_SUCH_ELEMENT, ...WRAPPERS]);
const COLLECTIONS = byName(FAMILIES);

const DEFAULT_RULES = { orderings: compare, equivalences: Equivalence.natural };

const NEEDS_DROP_IN =
  "the drop-in's collections need the module perennial-collections/immutable as the option immutable";

type Finder = (value: object) => Kind | undefined;

export class Catalog {
  private readonly names: Registered;
  private readonly isForPatches: boolean;
  private readonly finders = new Map<object | null, Finder>();
  /** Each kind is made once, so two values are of one kind exactly if they are given the same object. */
  private readonly made = new Map<unknown, Map<unknown, Kind>>();

  constructor(
    method: string,
    private readonly options: CodecOptions,
  ) {
    this.names = registered(method, options);
    this.isForPatches = method === 'diff' || method === 'patched';
    const { immutable } = options;
    if (immutable !== undefined && !bridgeOf((immutable as { List?(): unknown } | null)?.List?.()))
      refuse(TypeError, method, 'the module perennial-collections/immutable as the option immutable', immutable);
  }

  /** Nothing, for a value that can be neither encoded nor looked into. */
  kindOf(value: object): Kind | undefined {
    const prototype: object | null = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return OBJECT;
    let finder = this.finders.get(prototype);
    if (!finder) this.finders.set(prototype, (finder = this.finderFor(prototype, value)));
    return finder(value);
  }

  whyNot(value: object): string {
    const tag = Reflect.get(value, Symbol.toStringTag) as unknown;
    if (familyOf(value) === 'view' || tag === 'LazyList' || tag === 'AsyncView' || '@@__IMMUTABLE_SEQ__@@' in value)
      return `a lazy sequence cannot be encoded: make it a strict collection first`;
    if (familyOf(value)) return `this ${tag} is from another copy of the library: import or require it, not both`;
    if ('@@__IMMUTABLE_ITERABLE__@@' in value)
      return 'this collection is not from perennial-collections/immutable, or is from another copy of it';
    return unregistered(Object.getPrototypeOf(value));
  }

  /** What a document says of a kind. */
  typeOf({ name, rule, prototype }: Kind): Type {
    if (prototype) {
      const known = this.names.classNames.get(prototype) ?? fault(unregistered(prototype));
      return { kind: name, class: known };
    }
    if (name.startsWith(PREFIX) && !this.options.immutable) fault(NEEDS_DROP_IN);
    const rules = COLLECTIONS.get(name)?.rules;
    if (!rules || rule === DEFAULT_RULES[rules]) return { kind: name };
    const known = [...this.rulesOf(rules)].find(([, other]) => other === rule);
    if (known) return { kind: name, rule: known[0] };
    return fault(`the ${rules.slice(0, -1)} of this ${name} has no name: give it one in the option ${rules}`);
  }

  kindFor(type: Type): Kind {
    const kind = this.namedKind(type);
    const stray = (['class', 'rule', 'hidden'] as const).find(
      (property) =>
        type[property] !== undefined &&
        !{ class: kind.prototype, rule: COLLECTIONS.get(kind.name)?.rules, hidden: kind.takes === 'hidden' }[property],
    );
    return stray ? fault(`the kind ${kind.name} has no ${stray}`) : kind;
  }

  private namedKind({ kind: name, class: className, rule: ruleName }: Type): Kind {
    if (name === 'Instance' || name === 'Custom') {
      if (!this.names.classes.has(className!)) fault(`the class ${show(className)} is not in the option classes`);
      const kind = this.classKind(className!);
      if (kind.name === name) return kind;
      return fault(`the class ${show(className)} was saved ${name === 'Custom' ? 'with' : 'without'} its own encode`);
    }
    const family = COLLECTIONS.get(name);
    if (family) {
      const { rules } = family;
      const rule = rules && (ruleName === undefined ? DEFAULT_RULES[rules] : this.rulesOf(rules).get(ruleName));
      if (rules && !rule) fault(`the ${rules.slice(0, -1)} ${show(ruleName)} is not in the option ${rules}`);
      return this.familyKind(family, rule);
    }
    const factory = name.slice(PREFIX.length);
    if (name.startsWith(PREFIX) && /^(List|Stack|(Ordered)?(Map|Set))$/.test(factory)) {
      const module = (this.options.immutable ?? fault(NEEDS_DROP_IN)) as Record<string, () => DropIn>;
      return this.once(PREFIX, factory, () => dropInKind(factory, module[factory]!()));
    }
    return this.builtIn(name) ?? OTHERS.get(name) ?? fault(`there is no kind ${show(name)}`);
  }

  private finderFor(prototype: object | null, sample: object): Finder {
    const family = FAMILIES.find((candidate) => candidate.prototype === prototype);
    if (family) return (value) => this.familyKind(family, family.ruleOf?.(ofKind(value)));
    if (/^(option|either|try)$/.test(familyOf(sample) ?? ''))
      return (value) => WRAPPER_KINDS.get((value as { kind: string }).kind);
    const kind = prototype ? this.soleKind(prototype, sample) : NULL_OBJECT;
    return () => kind;
  }

  private soleKind(prototype: object, sample: object): Kind | undefined {
    const className = this.names.classNames.get(prototype);
    // A patch goes into a case class or record whatever its registration, so the two sides need not agree on that.
    if (className !== undefined) return (this.isForPatches && immutableKind(prototype)) || this.classKind(className);
    if (prototype === NoSuchElementError.prototype) return NO_SUCH_ELEMENT;
    const factory = bridgeOf(sample) && factoryOf(sample);
    if (factory) return this.once(PREFIX, factory, () => dropInKind(factory, sample as DropIn));
    return immutableKind(prototype) ?? this.builtIn(builtInName(prototype) ?? '');
  }

  private builtIn(name: string): Kind | undefined {
    // Not every platform has one, so it is looked up only when it is met.
    if (name === 'DOMException') return this.once(errorKind, name, () => errorKind(DOMException.prototype, name));
    const isTyped = TYPED_ARRAYS.includes(name) || name === 'Buffer';
    return isTyped ? this.once(TYPED_ARRAYS, name, () => typedArrayKind(name)) : BUILT_IN.get(name);
  }

  private classKind(name: string): Kind {
    const given = this.names.classes.get(name)!;
    return this.once(registeredKind, given, () => registeredKind(name, given));
  }

  private familyKind(family: Family, rule: unknown): Kind {
    return this.made.get(family)?.get(rule) ?? this.once(family, rule, () => family.kind(ofKind(rule)));
  }

  /** The rules that have names: the user's, and those of the library, whose names start with `@`. */
  private rulesOf(rules: 'orderings' | 'equivalences'): ReadonlyMap<string, unknown> {
    if (rules === 'orderings') return this.names.orderings;
    const is = bridgeOf((this.options.immutable as { List(): unknown } | undefined)?.List())?.keys;
    return new Map([['@identity', Equivalence.identity], ['@is', is], ...this.names.equivalences]);
  }

  private once(group: unknown, key: unknown, make: () => Kind): Kind {
    let kinds = this.made.get(group);
    if (!kinds) this.made.set(group, (kinds = new Map()));
    if (!kinds.has(key)) kinds.set(key, make());
    return kinds.get(key)!;
  }
}
