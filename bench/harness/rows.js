/**
 * A row of the table of figures, as text. `group` tells apart the targets of one suite.
 *
 * @typedef {{ group?: string, name: string, ours?: string, peer?: string, speedUp?: string, floor?: string,
 *   target?: string }} Row
 */

export const OURS = 'perennial';
export const MEAN = 'geometric mean';

/** No single case may count for more than this in a mean. */
const CAP = 10;

export const digits = (figure) => Number(figure.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(seconds) {
  const [unit, scale] = Object.entries({ s: 1, ms: 1e3, µs: 1e6 }).find(([, by]) => seconds * by >= 1) ?? ['ns', 1e9];
  return `${digits(seconds * scale)} ${unit}`;
}

export const times = (ratio) => `${digits(ratio)}x`;

export const verdict = (target, met) => `${target}: ${met ? 'met' : 'MISSED'}`;

const geometricMean = (ratios) => Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

function speedUps(suite, figures, target, whole) {
  const { mean, least, except = [] } = target;
  const peers = target.peers ?? Object.keys(suite.libraries).filter((name) => name !== OURS && name !== suite.floor);
  const group = target.label ?? target.peers?.join(', ');
  const ratios = [];
  const rows = [];
  for (const [name, by] of Object.entries(figures)) {
    const [best] = peers.filter((peer) => peer in by).sort((a, b) => by[a] - by[b]);
    if (!(OURS in by)) continue;
    const row = { group, name, ours: duration(by[OURS]), floor: suite.floor in by ? duration(by[suite.floor]) : '' };
    rows.push(row);
    if (!best) continue;
    const ratio = by[best] / by[OURS];
    ratios.push(Math.min(ratio, CAP));
    row.peer = `${duration(by[best])} ${best}`;
    row.speedUp = times(ratio);
    if (least && !except.includes(name)) row.target = verdict(`≥ ${least}x`, ratio >= least);
  }
  if (!ratios.length) return rows;
  const ratio = geometricMean(ratios);
  const judged = whole && mean ? verdict(`≥ ${mean}x`, ratio >= mean) : '';
  return [...rows, { group, name: MEAN, peer: peers.join(', '), speedUp: times(ratio), target: judged }];
}

/** A mean is held to its target only if it is over the `whole` suite. */
export const toRows = (suite, figures, { whole }) =>
  suite.rows?.(figures) ?? (suite.targets ?? [{}]).flatMap((target) => speedUps(suite, figures, target, whole));

/** Rows for figures that have an upper limit, such as sizes. */
export const limitRows = (format, limits, peer, floor) => (figures) =>
  Object.entries(figures).map(([name, by]) => ({
    name,
    ours: OURS in by ? format(by[OURS]) : '',
    peer: peer in by ? `${format(by[peer])} ${peer}` : '',
    floor: floor in by ? format(by[floor]) : '',
    target: name in limits && OURS in by ? verdict(`≤ ${format(limits[name])}`, by[OURS] <= limits[name]) : '',
  }));

/** The heading of each field of a row. */
export const COLUMNS = {
  name: 'Case',
  ours: 'Perennial',
  peer: 'Best peer',
  speedUp: 'Speed-up',
  floor: 'Native',
  target: 'Target',
};

/** The headings and then the text of each row, in those of the `columns` that some row fills. */
export function tableOf(rows, columns = COLUMNS) {
  const fields = Object.keys(columns).filter((field) => rows.some((row) => row[field]));
  return [columns, ...rows].map((row) => fields.map((field) => row[field] ?? ''));
}
