import { duration, tableOf } from './rows.js';

let lastStep;

/** On a terminal, one line that rewrites itself. In a log, a line for each step. */
export function progress(step, detail = '') {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${step}${detail && `: ${detail}`}`);
  else if (step && step !== lastStep) console.error(step);
  lastStep = step;
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  console.log(`\n${rows.map((row) => line(row).trimEnd()).join('\n')}`);
}

/** Shows every library's figures, and then the rows, with their targets. */
export function print({ name, libraries, format = duration }, figures, rows) {
  progress('');
  const measured = Object.entries(figures);
  if (!measured.length) return console.log(`\n${name}: no case matches`);
  const columns = Object.keys(libraries).filter((library) => measured.some(([, by]) => library in by));
  table([
    [name, ...columns],
    ...measured.map(([label, by]) => [label, ...columns.map((library) => (library in by ? format(by[library]) : ''))]),
  ]);
  for (const group of new Set(rows.map((row) => row.group))) table(tableOf(rows.filter((row) => row.group === group)));
  console.log();
}
