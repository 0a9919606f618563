import { For, HashMap, LazyList, Range } from 'perennial-collections';

// The first generator has no end, so neither has the result. Only the triples that are read get computed.
const triples = For('c', LazyList.range(1, Infinity))
  .for('b', ({ c }) => Range.exclusive(1, c))
  .let('a', ({ b, c }) => Math.sqrt(c * c - b * b))
  .if(({ a, b }) => Number.isInteger(a) && a < b)
  .yield(({ a, b, c }) => [a, b, c]);

console.log('Pythagorean triples:', triples.take(5).toVector());

const cities = HashMap.of(['SFO', 'San Francisco'], ['CDG', 'Paris'], ['NRT', 'Tokyo']);
const countries = HashMap.of(['San Francisco', 'United States'], ['Paris', 'France']);
const currencies = HashMap.of(['United States', 'dollars'], ['France', 'euros']);

// The first look-up that finds nothing ends the chain with None.
const advice = (airport) =>
  For('city', cities.getOption(airport))
    .for('country', ({ city }) => countries.getOption(city))
    .for('currency', ({ country }) => currencies.getOption(country))
    .yield(({ city, currency }) => `bring ${currency} to ${city}`);

for (const airport of ['CDG', 'NRT', 'XXX']) console.log(airport, advice(airport));
