// The table in docs/performance.md is the only store of figures: the chart is drawn from it.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './built.js';
import { chart } from './chart.js';
import { HEADINGS, cells } from './rows.js';

const START = '<!-- figures:start -->';
const END = '<!-- figures:end -->';

/** The order of the table. Any other suite goes between the two lists. */
const FIRST = ['vector', 'hashmap', 'sortedmap', 'list', 'pipelines', 'immutable'];
const LAST = ['memory', 'scaling', 'size'];
const rank = (suite) => (FIRST.includes(suite) ? FIRST.indexOf(suite) - FIRST.length : LAST.indexOf(suite) + 1);

/** A row of the table and a note on a run both open with the name of their suite. */
const suiteOf = (line) => /[\w.][\w.-]*/.exec(line)[0];

const toLine = (row) => `| ${row.join(' | ')} |`;
const toCells = (line) => line.split(/\s*\|\s*/).slice(1, -1);

/** Puts `fresh` in the place of the lines that `suite` had. */
const replace = (lines, suite, fresh) =>
  [...lines.filter((line) => suiteOf(line) !== suite), ...fresh].sort(
    (a, b) => rank(suiteOf(a)) - rank(suiteOf(b)) || suiteOf(a).localeCompare(suiteOf(b)),
  );

function conditions() {
  const processor = `${cpus()[0].model.trim()}, ${cpus().length} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const date = new Date().toISOString().slice(0, 10);
  return `${date}, Node ${process.versions.node}, ${process.platform} ${process.arch}, ${processor}, ${memory}`;
}

/** Rewrites one suite's rows and the note on its run, keeps all others, and draws the chart again. */
export async function publish(suite, rows, command, folder = join(root, 'docs')) {
  const page = join(folder, 'performance.md');
  const text = readFileSync(page, 'utf8');
  const [start, end] = [text.indexOf(START), text.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${page} needs the markers ${START} and ${END}`);
  const lines = text.slice(start, end).split('\n');
  const oldRows = lines.filter((line) => line.startsWith('|')).slice(2);
  const oldRuns = lines.filter((line) => line.startsWith('- '));

  const newRows = rows.map((row) => toLine(cells(suite, row)));
  const table = replace(oldRows, suite, newRows);
  const runs = replace(oldRuns, suite, [`- ${suite}: \`${command}\`, ${conditions()}`]);
  const figures = [
    '![The speed-up of each case over its fastest peer](performance.svg)',
    [toLine(HEADINGS), toLine(HEADINGS.map(() => '---')), ...table].join('\n'),
    runs.join('\n'),
  ];
  const updated = [text.slice(0, start) + START, ...figures, text.slice(end)].join('\n\n');
  writeFileSync(page, await format(updated, { ...(await resolveConfig(page)), parser: 'markdown' }));

  const bars = table.map(toCells).map(([group, name, , peer, speedUp]) => ({ group, name, peer, speedUp }));
  writeFileSync(join(folder, 'performance.svg'), chart(bars.filter((bar) => bar.speedUp)));
}
