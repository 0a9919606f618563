import { readdirSync } from 'node:fs';

/**
 * A suite is the default export of a file in `bench/suites/`.
 *
 * @typedef {object} Suite
 * @property {Record<string, () => Cases | Promise<Cases>>} libraries Each runs in a process of its own, so it imports
 *   what it needs when called. Ours is named `perennial`, and gets the built package from `load` in `built.js`.
 * @property {string} [floor] The library that is shown beside the others, but is no peer.
 * @property {Target[]} [targets] By default one, against every peer, with no figure to reach.
 * @property {boolean} [isolated] The cases stand alone: only the chosen ones run, and no results are compared.
 * @property {string[]} [groups] Each gets new processes, for the cases with that text in their names.
 * @property {number} [rounds] Fewer rounds than usual, for figures that hardly vary.
 * @property {number} [time] The seconds of one sample, where a suite has too many cases for the usual.
 * @property {(figure: number) => string} [format] By default a figure is a time in seconds.
 * @property {(figures: Figures) => import('./rows.js').Row[]} [rows] By default, speed-ups against the targets.
 *
 * @typedef {Record<string, Function | { run: Function, plain?: Function } | { measure: () => number }>} Cases
 *   A function, or `run`, is timed, and awaited if it gives a promise. Its result must be the same JSON in every
 *   library, after `plain`, which is not timed. `measure` gives a figure of its own.
 * @typedef {{ label?: string, peers?: string[], mean?: number, least?: number, except?: string[] }} Target
 *   The speed-ups over the fastest of the `peers` should have this `mean`, and none but those of `except` be below `least`.
 * @typedef {Record<string, Record<string, number>>} Figures The median, by case and then by library.
 */

const folder = new URL('../suites/', import.meta.url);

export const suiteNames = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -'.js'.length));

export const loadSuite = async (name) => ({ name, ...(await import(new URL(`${name}.js`, folder))).default });
