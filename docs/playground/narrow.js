/** The build with nodes of 4. It is the library's own source, with these constants and nothing else replaced. */

const CONSTANTS = {
  rrb: { BITS: 2, WIDTH: 4 },
  champ: { BITS: 2, WIDTH: 4, MASK: 3 },
  sorted: { MOST: 4, FEWEST: 2 },
};

export const NODE_FILE = /[\\/]src[\\/]core[\\/](rrb|champ|sorted)[\\/]node\.ts$/;

/** Gives the source of a file for that build, or `undefined` if it is the same. */
export function narrowed(source, path) {
  const constants = CONSTANTS[path.match(NODE_FILE)?.[1]];
  if (!constants) return undefined;
  return Object.entries(constants).reduce((text, [name, value]) => {
    const declaration = new RegExp(`^(export const ${name} = )\\d+;`, 'm');
    if (!declaration.test(text)) throw new Error(`${path} must declare "export const ${name} = <number>;"`);
    return text.replace(declaration, (_, start) => `${start}${value};`);
  }, source);
}
