/** What each method is for. A reference page groups its methods under these headings, in this order. */

/** A name that ends in `*` stands for all that start so. */
const TASKS = {
  'Size and kind': 'size nonEmpty kind isEmpty isFailure isLeft isRight isSuccess',
  Reading: `at get* head* last lastOption first peek value error otherSide orNull orUndefined keys values entries keySet
    indices iteratorFrom reverseIteratorFrom minAfter maxBefore next`,
  'Adding, replacing and removing': `append* prepend* :: ::: :+ +: :++ ++: + - -- update* insert* remove* patch padTo incl
    excl enqueue* dequeue* add set* delete* clear push* pop shift unshift* splice withDefault`,
  Transforming: `map* flatMap* flatten collect transform scan* tapEach intersperse interpose flip swap recover* orElse failed`,
  Filtering: 'filter* withFilter distinct* partition*',
  Slicing: 'take* drop* skip* slice span splitAt tail init rest butLast range* tails inits',
  'Searching and testing': `find* collectFirst contains* has* includes exists forall some every indexOf* indexWhere
    lastIndex* keyOf lastKeyOf search segmentLength startsWith endsWith`,
  'Folding and summing up':
    'fold* reduce* forEach count sum* product mean* min* max* variance* sampleVariance* quantile* aggregate',
  Grouping: 'group* chopBy sliding countBy keyBy keyMap aggregateBy transpose',
  'Ordering and rearranging': 'sort* reverse shuffle sample combinations permutations subsets',
  Combining: `concat ++ zip* unzip* union | intersect* & diff* &~ symmetricDiff subtract merge* innerJoin leftJoin interleave`,
  Comparing: 'equals hashCode sameElements corresponds subsetOf isSubset isSuperset disjointFrom changesTo',
  Converting: 'to* view force mkString join pipe entrySeq keySeq valueSeq fromEntrySeq cacheResult',
  'Changing in a batch': 'withMutations asMutable asImmutable wasAltered',
};

const STATIC = 'Making one';
const OTHER = 'Other';

const taskWith = (test) => Object.keys(TASKS).find((task) => TASKS[task].split(/\s+/).some(test));

function taskOf({ name, isStatic }) {
  if (isStatic) return /^(is[A-Z]|get|unapply)/.test(name) ? OTHER : STATIC;
  const starts = (pattern) => pattern.endsWith('*') && name.startsWith(pattern.slice(0, -1));
  return taskWith((pattern) => pattern === name) ?? taskWith(starts) ?? OTHER;
}

const isOperator = ({ name }) => !/\w/.test(name);

/** Pairs of a task and its members, with the operators last. */
export function byTask(members) {
  const sorted = members.toSorted((a, b) => isOperator(a) - isOperator(b) || a.name.localeCompare(b.name, 'en'));
  return [STATIC, ...Object.keys(TASKS), OTHER]
    .map((task) => [task, sorted.filter((member) => taskOf(member) === task)])
    .filter(([, group]) => group.length > 0);
}
