/** One call of a student's function, and the things that a check can demand of it. */
import { equals } from 'perennial-collections';
import { sharing, toSvg } from 'perennial-collections/inspect';
import { show } from '../../../src/values/show.js';
import { watchCalls, watchNodes } from './watch.js';

/** A longer argument goes by its name, which the picture also has. */
const LONGEST_ARGUMENT = 32;

const LONG_WALK = 100;

export const counted = (n, noun) => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;

export const describeError = (error) => (error instanceof Error ? `${error.name}: ${error.message}` : show(error));

const isObject = (value) => typeof value === 'object' && value !== null;

const kindOf = (value) => (Array.isArray(value) ? 'array' : (value?.[Symbol.toStringTag] ?? typeof value));

function canDraw(value) {
  try {
    return isObject(value) && sharing(value).total > 0;
  } catch {
    return false;
  }
}

/** Ends a check. Its message is the sentence for the student. */
export class Mistake extends Error {}

export class Attempt {
  /** The library's methods that were called, if `traced`. */
  calls = [];
  /** What the picture shows after the arguments and the result. */
  alsoDrawn = {};

  /** `given` has the arguments by name, in order. */
  constructor(name, given) {
    this.given = given;
    const shown = Object.entries(given).map(([parameter, value]) =>
      typeof value === 'function' || show(value).length > LONGEST_ARGUMENT ? parameter : show(value),
    );
    this.text = `${name}(${shown.join(', ')})`;
  }

  run(answer, { traced = false } = {}) {
    const args = Object.values(this.given);
    const call = () => answer(...args);
    this.result = watchNodes(args, this, traced ? () => watchCalls(this.calls, call) : call);
    if (this.changed) this.fail('changed what it was given, so the old version is lost. Make a new node instead');
    return this;
  }

  /** The rest of a sentence that starts with the call. */
  fail(complaint, alsoDrawn) {
    Object.assign(this.alsoDrawn, alsoDrawn);
    throw new Mistake(`${this.text} ${complaint}.`);
  }

  /** An SVG, unless nothing here has nodes. */
  picture() {
    const versions = Object.entries({ ...this.given, yours: this.result, ...this.alsoDrawn });
    const drawn = versions.filter(([, value]) => canDraw(value));
    return drawn.length > 0 ? toSvg(drawn) : undefined;
  }

  draws(versions) {
    Object.assign(this.alsoDrawn, versions);
    return this;
  }

  gives(expected) {
    const { result } = this;
    if (!equals(result, expected)) {
      const differs = show(result) === show(expected) ? 'differs further on from' : 'should be';
      this.fail(`gave ${show(result)}, which ${differs} ${show(expected)}`, { expected });
    }
    if (kindOf(result) !== kindOf(expected)) this.fail(`gave the right elements, but not in a ${kindOf(expected)}`);
    return this;
  }

  /** The very object that was given under a name. */
  givesBack(name) {
    if (this.result !== this.given[name]) this.fail(`has nothing to change, so it should give back the same ${name}`);
    return this;
  }

  /** Counts the nodes of the result, or of some parts of it, that no argument has. */
  makesAtMost(enough, noun = 'node', ...parts) {
    const given = Object.values(this.given).filter(isObject);
    const made = sharing(...given, ...(parts.length > 0 ? parts : [this.result])).total - sharing(...given).total;
    if (made > enough) this.fail(`made ${counted(made, noun)}, and ${enough} ${enough === 1 ? 'is' : 'are'} enough`);
    return this;
  }

  /** This catches an answer that walks or copies everything, and then throws that away. */
  readsAtMost(enough) {
    const { size } = this.read;
    if (size > enough) this.fail(`read ${counted(size, 'node')}, and needs no more than ${enough}`);
    return this;
  }

  /** The library's methods may read a little ahead in a list, so only a walk through a long one is a mistake. */
  walksNoList() {
    if (this.read.size > LONG_WALK) this.fail(`read ${counted(this.read.size, 'cell')}, and needs only the first few`);
    return this;
  }

  callsOnly(allowed, reason) {
    const other = this.calls.find(({ name }) => !allowed.includes(name));
    if (other) this.fail(`called ${other.name}, but ${reason}`);
    return this;
  }
}
