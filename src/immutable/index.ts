// `perennial-collections/immutable`: the API of Immutable.js 5. `api/` holds its types and `runtime/` its behaviour.
import * as Immutable from './api/exports.js';
/** @internal */
import './runtime/wiring.js';

export * from './api/exports.js';
export { fromNative, toNative } from './api/native.js';
export default Immutable;
