// docs/benchmarks.md is the only store of figures, with a section for each suite on each version of Node. The table of
// means in docs/performance.md is worked out from it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './built.js';
import { COLUMNS, MEAN, tableOf } from './rows.js';

const START = '<!-- means:start -->';
const END = '<!-- means:end -->';

const OPENING = `# Benchmark figures

\`npm run bench -- --write\` generates this page. [Performance](performance.md) has the means and the method.`;

/** The order of the suites. Any other goes between the two lists. */
const FIRST = ['vocabulary', 'pipelines', 'programs', 'vector', 'list', 'hashmap', 'sortedmap', 'immutable'];
const LAST = ['memory', 'scaling', 'size'];
const rank = (suite) => (FIRST.includes(suite) ? FIRST.indexOf(suite) - FIRST.length : LAST.indexOf(suite) + 1);

/** The suites' targets are for those who tune the library, and are not published. */
const { target: _, ...PUBLISHED } = COLUMNS;

const toLine = (cells) => `| ${cells.join(' | ')} |`;
const toCells = (line) => line.split(/\s*(?<!\\)\|\s*/).slice(1, -1);
const toMarkdown = ([headings, ...rows]) => [headings, headings.map(() => '---'), ...rows].map(toLine).join('\n');
const escape = (cell) => cell.replace(/[|<*_[]/g, '\\$&');

function conditions() {
  const processor = `${cpus()[0].model.trim()}, ${cpus().length} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const date = new Date().toISOString().slice(0, 10);
  return `${date}, ${process.platform} ${process.arch}, ${processor}, ${memory}`;
}

function sectionOf(suite, rows, command, version) {
  const tables = [...new Set(rows.map((row) => row.group))].map((group) => {
    const table = tableOf(
      rows.filter((row) => row.group === group),
      PUBLISHED,
    );
    return toMarkdown(table.map((cells) => cells.map(escape)));
  });
  const run = `\`${command}\`, Node ${version}, ${conditions()}.`;
  return [`## ${suite} on Node ${parseInt(version)}`, run, ...tables].join('\n\n');
}

/** Reads a section back. Each of its tables that ends in a mean gives one of the `means`. */
function parse(text) {
  const [, suite, node] = /^## (\S+) on (Node \d+)/.exec(text);
  const tables = text.split('\n\n').filter((block) => block.startsWith('|'));
  const means = tables.flatMap((table) => {
    const [headings, , ...rows] = table.trim().split('\n').map(toCells);
    const [peer, speedUp] = [COLUMNS.peer, COLUMNS.speedUp].map((heading) => headings.indexOf(heading));
    const end = rows.findIndex(([name]) => name === MEAN);
    if (end < 0) return [];
    const ratios = rows.slice(0, end).flatMap((row) => parseFloat(row[speedUp].replaceAll(',', '')) || []);
    return { against: rows[end][peer], cases: ratios.length, mean: rows[end][speedUp], least: Math.min(...ratios) };
  });
  return { text: text.trim(), suite, node, means };
}

function tableOfMeans(sections) {
  const nodes = [...new Set(sections.map(({ node }) => node))].sort();
  const rows = new Map();
  for (const { suite, node, means } of sections) {
    for (const { against, cases, mean, least } of means) {
      const key = `${suite} ${against}`;
      const link = `[${suite}](benchmarks.md#${suite}-on-${node.toLowerCase().replace(' ', '-')})`;
      if (!rows.has(key)) rows.set(key, [link, against, cases, ...nodes.map(() => '')]);
      rows.get(key)[3 + nodes.indexOf(node)] = `**${mean}** (${least}x)`;
    }
  }
  return toMarkdown([['Suite', 'Against', 'Cases', ...nodes], ...rows.values()]);
}

/** Rewrites the section of one suite on one version of Node, keeps all others, and works out the means again. */
export async function publish(suite, rows, command, folder = join(root, 'docs'), version = process.versions.node) {
  const [page, store] = ['performance.md', 'benchmarks.md'].map((name) => join(folder, name));
  const text = readFileSync(page, 'utf8');
  const [start, end] = [text.indexOf(START), text.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${page} needs the markers ${START} and ${END}`);

  const fresh = parse(sectionOf(suite, rows, command, version));
  const [, ...stored] = (existsSync(store) ? readFileSync(store, 'utf8') : OPENING).split(/^(?=## )/m);
  const sections = [...stored.map(parse).filter((old) => old.suite !== suite || old.node !== fresh.node), fresh].sort(
    (a, b) => rank(a.suite) - rank(b.suite) || a.suite.localeCompare(b.suite) || a.node.localeCompare(b.node),
  );
  writeFileSync(store, `${[OPENING, ...sections.map((section) => section.text)].join('\n\n')}\n`);

  const updated = [text.slice(0, start) + START, tableOfMeans(sections), text.slice(end)].join('\n\n');
  writeFileSync(page, await format(updated, { ...(await resolveConfig(page)), parser: 'markdown' }));
}
