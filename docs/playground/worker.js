/** Runs one program, off the page's thread, and then draws it on request. The page ends the worker. */
import { evaluate, messageOf, valueOf } from './evaluate.js';

const send = postMessage.bind(self);
let outcome;

async function draw({ follow, ...request }) {
  const { recording, lookUps } = await outcome;
  // A look-up is one of the program's, by its number, or a version with the source of a key.
  const path = typeof follow === 'number' ? lookUps[follow] : follow && { ...follow, key: valueOf(follow.key) };
  return {
    ...recording.draw({ ...request, follow: path }),
    trees: recording.trees,
    lookUps: lookUps.map(({ source, version }) => ({ source, version })),
  };
}

addEventListener('message', ({ data: { code, followElements, request } }) => {
  if (!request) return void (outcome ??= evaluate(code, send, { followElements }));
  draw(request).then(
    (drawing) => send({ type: 'drawing', ...drawing }),
    (error) => send({ type: 'drawing', refusal: messageOf(error) }),
  );
});
send({ type: 'ready' });
