/** Stepping, opening, hiding and following. This runs at both widths of node. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Recording } from '../../docs/playground/recording.js';
import { KINDS, boxesWith, expectTidy, histories, markedIn, nodesIn, readSvg } from '../inspect/support.js';
import { run } from './support.js';

const idOf = ({ source }) => source.match(/data-box="(\w+)"/)[1];
const foldsIn = (svg) => readSvg(svg).boxes.filter(({ role }) => role === 'fold');

function recordingOf(versions) {
  const recording = new Recording(false);
  for (const version of versions) {
    recording.add('v', version);
    recording.step();
  }
  return recording;
}

/** Each step is tidy, all are of one size, and no box moves. */
function expectSteady(svgs) {
  const places = new Map();
  const pictures = svgs.map(readSvg);
  for (const picture of pictures) {
    expectTidy(picture);
    expect([picture.width, picture.height]).toEqual([pictures[0].width, pictures[0].height]);
    for (const box of picture.boxes) {
      // A cell grows upwards when it is forced, so that its arrow stays level.
      const place = box.role === 'unforced' ? undefined : [box.x, box.y];
      if (place && places.has(idOf(box))) expect(place).toEqual(places.get(idOf(box)));
      else if (place) places.set(idOf(box), place);
    }
  }
}

describe('boxes keep their places', () => {
  test.each(Object.keys(KINDS))('in any history of a %s, whatever is hidden or opened', (kind) => {
    const property = fc.property(histories(kind), fc.nat(6), fc.nat(), (versions, hide, pick) => {
      const recording = recordingOf(versions);
      const { svgs } = recording.draw({});
      expectSteady(svgs);
      expect(svgs.map((svg) => svg.match(/class="version"/g).length)).toEqual(versions.map((_, i) => i + 1));
      const folds = foldsIn(svgs.at(-1));
      expectSteady(recording.draw({ hidden: [hide], open: folds.length && idOf(folds[pick % folds.length]) }).svgs);
    });
    fc.assert(property, { seed: 5, numRuns: 4 });
  });

  test('while cells are forced, and each step shows them as they were', async () => {
    const { recording } = await run('const xs = LazyList.range(0, 99);\nxs.head;\nxs.get(2);\nxs.get(40);');
    const { svgs } = recording.draw({});
    expectSteady(svgs);
    expect(svgs.map((svg) => readSvg(svg).boxes.reduce((sum, box) => sum + nodesIn(box), 0))).toEqual([1, 2, 4, 42]);
  });

  test('while objects are changed in place', async () => {
    const { recording } = await run(`const a = { n: 1, next: { n: 2, next: null } };
      const b = { n: 3, next: a };
      a.next.next = b;
      a.next = { n: 4, next: null };`);
    const { svgs } = recording.draw({});
    expectSteady(svgs);
    expect(svgs.map((svg) => svg.includes('>4</text>'))).toEqual([false, false, false, true]);
  });

  test('and a buffer shows no element of a later step', async () => {
    const { recording } = await run("const a = Vector.of('a');\nconst b = a.appended('b');");
    expect(recording.draw({}).svgs.map((svg) => boxesWith(svg, '"b"').length)).toEqual([0, 1]);
  });
});

test.each(['Vector', 'List', 'HashSet', 'SortedSet'])(
  'the folds of a %s open until none is left, and close again',
  (kind) => {
    const recording = recordingOf([KINDS[kind][0](kind === 'List' ? 40 : 250)]);
    const [first] = recording.draw({}).svgs;
    expect(foldsIn(first)).not.toEqual([]);
    let svg = first;
    for (let clicks = 0, fold; (fold = foldsIn(svg)[0]) && clicks < 60; clicks++)
      [svg] = recording.draw({ open: idOf(fold) }).svgs;
    expect(foldsIn(svg)).toEqual([]);
    expect(recording.draw({ refold: true }).svgs).toEqual([first]);
  },
);

test('a hidden version takes only its own nodes away, and the others keep their numbers', async () => {
  const { recording } = await run("const a = List.of('a');\nconst b = cons('b', a);\nconst c = cons('c', a);");
  const svg = recording.draw({ hidden: [0, 1] }).svgs.at(-1);
  expect(readSvg(svg).boxes.map(({ versions }) => versions)).toEqual([[3], [3], [1, 3]]);
  expect(markedIn(svg)).toEqual([]);
  expect(readSvg(recording.draw({ hidden: [0, 1, 2] }).svgs[0]).boxes).toEqual([]);
});

describe('following', () => {
  /** The label and the text of the slot that a level rings. */
  function slotOf(svg, { box, slot }) {
    const { source } = readSvg(svg).boxes.find((each) => idOf(each) === box);
    return Array.from(source.split('<rect class="slot')[slot + 1].matchAll(/<text[^>]*>(.*?)</g), ([, text]) => text);
  }

  test.each(['Vector', 'Queue'])('an index in a %s ends at its element, by the digits shown', (kind) => {
    const property = fc.property(histories(kind), fc.nat(), (versions, n) => {
      const last = versions.at(-1);
      fc.pre(last.nonEmpty);
      const key = n % last.size;
      const { svgs, levels } = recordingOf(versions).draw({ follow: { version: versions.length - 1, key } });
      expect(slotOf(svgs.at(-1), levels.at(-1))[1]).toBe(String(last.get(key)));
      for (const level of levels.filter(({ digits, text }) => digits && !text.includes('guess'))) {
        expect(slotOf(svgs.at(-1), level)[0]).toBe(String(parseInt(level.digits.groups[level.digits.chosen], 2)));
      }
    });
    fc.assert(property, { seed: 6, numRuns: 12 });
  });

  test.each(['HashSet', 'HashSet with collisions', 'OrderedMap', 'SortedSet'])(
    'a key in a %s is found if it is there',
    (kind) => {
      const property = fc.property(fc.integer({ min: 8, max: 1500 }), fc.nat(1500), (size, key) => {
        const keyed = KINDS[kind][0](size);
        const { svgs, levels } = recordingOf([keyed]).draw({ follow: { version: 0, key } });
        const { text } = levels.at(-1);
        expect(text.includes('absent')).toBe(!keyed.has(key));
        if (keyed.has(key) && !text.includes('used up'))
          expect(slotOf(svgs[0], levels.at(-1))[1]).toMatch(new RegExp(`^${key}\\b`));
      });
      fc.assert(property, { seed: 7, numRuns: 12 });
    },
  );

  test("a program's look-ups are offered, and an update is followed in the version that it made", async () => {
    const { lookUps, recording } = await run(`const a = Vector.range(0, 100);
      const b = a.updated(5, 'x');
      console.log(a.at(-1));
      a.contains(3);
      List.of(1).get(0);`);
    expect(lookUps).toEqual([
      { source: "a.updated(5, 'x')", version: 1, key: 5 },
      { source: 'a.at(-1)', version: 0, key: 99 },
    ]);
    expect(recording.draw({ follow: lookUps[0] }).levels.at(-1).text).toContain('holds "x". This node is new in b.');
    expect(() => recording.draw({ follow: { version: 0, key: 100 } })).toThrow('expected an index in [0, 100)');
  });
});
