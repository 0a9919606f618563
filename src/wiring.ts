/** Fills the table of kinds. Every entry point that hands out native collections imports this for its effect. */
import { HashMap } from './collections/hash-map.js';
import { HashSet } from './collections/hash-set.js';
import { List } from './collections/list.js';
import { OrderedMap } from './collections/ordered-map.js';
import { Range } from './collections/range.js';
import { Vector } from './collections/vector.js';
import { View } from './lazy/view.js';
import { specimens } from './specimens.js';
import { Left, Right } from './values/either.js';
import { kinds } from './values/kinds.js';
import { Failure, Success } from './values/try.js';

Object.assign(kinds, {
  List,
  Vector,
  Range,
  HashSet,
  HashMap,
  OrderedMap,
  View,
  Left,
  Right,
  Success,
  Failure,
} satisfies typeof kinds);

Object.assign(kinds, { specimens: specimens() });
