import { evaluate } from '../../docs/playground/evaluate.js';

/** Runs a program as the worker does, and gathers what it reports. */
export async function run(code, settings) {
  const events = [];
  const { recording, lookUps } = await evaluate(code, (event) => events.push(event), settings);
  const steps = events.filter(({ type }) => type === 'step');
  const outputs = events.filter(({ type }) => type === 'output').map(({ text }) => text);
  return { recording, lookUps, steps, outputs, versions: steps.at(-1)?.versions ?? [], end: events.at(-1) };
}
