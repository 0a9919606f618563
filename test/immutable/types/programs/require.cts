// eslint-disable-next-line @typescript-eslint/no-require-imports -- This form is what is tested.
import Immutable = require('immutable');
import Default from 'immutable';

export const list: Immutable.Collection.Indexed<number> = Immutable.List([1]);
export const inferred = Default.OrderedMap({ a: list });
