import Immutable from 'immutable';
import * as Everything from 'immutable';

export const list: Immutable.List<number> = Everything.List([1]);
export const keyed: Immutable.Seq.Keyed<string, number> = Immutable.Seq({ a: 1 });
export const factory: Everything.Record.Factory<{ a: number }> = Immutable.Record({ a: 1 });
export const shaped: Immutable.MapOf<{ a: number }> = Immutable.Map({ a: 1 });
export const inferred = Immutable.fromJS([{ a: 1 }]);
