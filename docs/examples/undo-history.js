// An editor's undo history, saved to a file and reopened. The file is in the temp folder, and is removed afterwards.
//
//   node docs/examples/undo-history.js
import { mkdtemp, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { List, Vector, cons } from 'perennial-collections';
import { decode, encode } from 'perennial-collections/codec';
import { caseClass } from 'perennial-collections/match';

class Page extends caseClass('Page', 'lines', 'cursor') {
  typed(text) {
    return new Page(this.lines.inserted(this.cursor, text), this.cursor + 1);
  }
}

const options = { classes: { Page } };

// The newest version is at the head, so undoing is taking the tail.
let history = List.of(
  new Page(
    Vector.tabulate(20_000, (i) => `Line ${i} of the draft`),
    500,
  ),
);
for (let i = 1; i <= 1000; i++) history = cons(history.head.typed(`Note ${i}`), history);

const folder = await mkdtemp(join(tmpdir(), 'perennial-'));
try {
  const file = join(folder, 'draft.json');
  await writeFile(file, JSON.stringify(encode(history, options)));
  const kilobytes = (bytes) => Math.round(bytes / 1000);
  const one = JSON.stringify(encode(history.head, options)).length;
  console.log(
    `One version takes ${kilobytes(one)} kB, and all ${history.size} take ${kilobytes((await stat(file)).size)} kB.`,
  );

  const reopened = decode(JSON.parse(await readFile(file, 'utf8')), options);
  const lastTyped = ({ lines, cursor }) => lines.get(cursor - 1);
  console.log(`Reopened at "${lastTyped(reopened.head)}". Three undos lead to "${lastTyped(reopened.drop(3).head)}".`);
} finally {
  await rm(folder, { recursive: true });
}
