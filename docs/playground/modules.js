/** The entry points that a program can import. */
import * as library from 'perennial-collections';
import * as async from 'perennial-collections/async';
import * as codec from 'perennial-collections/codec';
import * as immutable from 'perennial-collections/immutable';
import * as inspect from 'perennial-collections/inspect';
import * as match from 'perennial-collections/match';

export const MODULES = new Map([
  ['perennial-collections', library],
  ['perennial-collections/async', async],
  ['perennial-collections/codec', codec],
  ['perennial-collections/immutable', immutable],
  ['perennial-collections/inspect', inspect],
  ['perennial-collections/match', match],
]);

/** The names that need no import. Those of `/immutable` do, as they would hide `List`, `Map` and `Set`. */
export const GLOBALS = { ...async, ...codec, ...inspect, ...match, ...library };

export function load(path, name) {
  const module = MODULES.get(path);
  if (!module) throw new Error(`The playground can import only ${[...MODULES.keys()].join(', ')}, and not ${path}`);
  if (name !== undefined && !(name in module)) throw new SyntaxError(`${path} has no export named ${name}`);
  return name === undefined ? module : module[name];
}
