import { kinds } from '../kinds.js';
import { isCollection, isKeyed, isObject } from '../values/brands.js';
import { assign, isDataStructure } from '../values/plain.js';

/** Turns keyed collections and records into objects and other collections into arrays, at every depth. */
export function toJS(value: unknown): unknown {
  return isObject(value) ? objectToJS(value) : value;
}

function objectToJS(value: object): unknown {
  if (!isCollection(value) && !isDataStructure(value)) return value;
  const collection = isCollection(value) ? value : kinds.collection(value);
  if (isKeyed(collection)) {
    const object = {};
    collection.__iterate((item, key) => assign(object, key, toJS(item)));
    return object;
  }
  const array = collection.toArray();
  for (let i = 0; i < array.length; i++) array[i] = toJS(array[i]);
  return array;
}
