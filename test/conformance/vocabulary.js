import { MAPS, SEQS, elementFor, isMap } from '../support/kinds.js';
import { COLLECTION_VOCABULARY } from './collection-vocabulary.js';
import { MAP_VOCABULARY, SET_VOCABULARY } from './keyed-vocabulary.js';
import { SEQ_VOCABULARY } from './seq-vocabulary.js';

/** Whether a kind can hold the elements that a row makes of numbers. */
function fits(kind, elements) {
  const element = elements(1);
  return kind === 'Range'
    ? element === 1
    : !isMap(kind) || (element?.length === 2 && elements(3).length === 2 && elements(2).length === 2);
}

/** The rows that apply to a kind. A row's title begins with the name of its method. */
export function vocabularyOf(kind) {
  const own = SEQS.includes(kind) ? SEQ_VOCABULARY : MAPS.includes(kind) ? MAP_VOCABULARY : SET_VOCABULARY;
  return Object.entries({ ...COLLECTION_VOCABULARY, ...own })
    .filter(([, [, , options]]) => !options?.elements || fits(kind, options.elements))
    .map(([title, [parameters, model, options]]) => ({
      title,
      method: title.split(' ')[0],
      parameters,
      model,
      elements: (number) => elementFor(kind, number),
      longest: Infinity,
      ...options,
    }));
}
