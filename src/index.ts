import './wiring.js';

export { HashMap } from './collections/hash-map.js';
export { HashSet } from './collections/hash-set.js';
export { type Cons, List, Nil, cons } from './collections/list.js';
export { OrderedMap } from './collections/ordered-map.js';
export { OrderedSet } from './collections/ordered-set.js';
export { PriorityQueue } from './collections/priority-queue.js';
export { Queue } from './collections/queue.js';
export { Range } from './collections/range.js';
export { SortedMap } from './collections/sorted-map.js';
export { SortedSet } from './collections/sorted-set.js';
export { Vector } from './collections/vector.js';
export { type Comprehension, For } from './combinators/for.js';
export { LazyList } from './lazy/lazy-list.js';
export { View } from './lazy/view.js';

export { getIn, removedIn, updatedIn } from './collections/nested/by-path.js';
export { mergedDeep } from './collections/nested/merge.js';
export { type Plain, toPlain } from './collections/nested/plain.js';

export { Either, Left, Right } from './values/either.js';
export { None, Option, Some } from './values/option.js';
export { Failure, Success, Try } from './values/try.js';

export { equals } from './values/equals.js';
export { Equivalence } from './values/equivalence.js';
export { NoSuchElementError } from './values/errors.js';
export { isCollection, isEither, isMap, isOption, isSeq, isSet, isTry } from './values/guards.js';
export { hash } from './values/hash.js';
export { type ChainableOrdering, Ordering } from './values/ordering.js';
export { equalityTester } from './values/tester.js';

// Types that a caller may need to name, if only in declarations that the compiler writes.
export type { MapChanges, MapOfKind, WithDefault } from './collections/keyed/map.js';
export type { SetChanges } from './collections/keyed/set.js';
export type { ListCompanion } from './collections/list.js';
export type { Merged, MergedAll } from './collections/nested/merge.js';
export type { ValueAt } from './collections/nested/paths.js';
export type { Builder } from './combinators/builder.js';
export type { Collection } from './combinators/collection/collection.js';
export type { Action } from './combinators/collection/folding.js';
export type { Rejected } from './combinators/collection/transforming.js';
export type { WithFilter } from './combinators/collection/with-filter.js';
export type { Aggregate, Aggregated, Aggregates, Aggregator, ObjectOf } from './combinators/folds/aggregator.js';
export type { Seq, Stretch } from './combinators/seq/seq.js';
export type { SortKey } from './combinators/sorting.js';
export type { IteratorView } from './lazy/iterator-view.js';
export type { ByName } from './values/by-name.js';
export type { EitherCompanion, ValueIn } from './values/either.js';
export type { AnyMap, AnySet } from './values/generic.js';
export type { CollectionIn } from './values/guards.js';
export type { Carried } from './values/inference.js';
export type {
  Holdable,
  KeyOf,
  Kind,
  MapKind,
  OfKind,
  Part,
  Piece,
  PieceKind,
  Pieces,
  Reshaped,
  SeqKind,
  SetKind,
  ValueOf,
} from './values/kinds.js';
export type { OptionCompanion } from './values/option.js';
export type { ValueObject } from './values/protocol.js';
export type { TryCompanion } from './values/try.js';
export type { ElementOf, Traversed } from './values/wrapper.js';
