import '../wiring.js';
import { keepSpecimen } from './specimen.js';

keepSpecimen();

export { AsyncView } from './async-view.js';
export { cancellable } from './driver/cancellable.js';
export type { AsyncSource } from './driver/sources.js';
