/** The names of all public methods that a value has or inherits. */
export function methodsOf(value) {
  const names = new Set();
  for (let owner = value; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (typeof value[name] === 'function' && name !== 'constructor' && !name.startsWith('_')) names.add(name);
    }
  }
  return [...names].sort();
}
