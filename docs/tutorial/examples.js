/** Finds the tutorial's pictured examples: each code block that has a picture right under it. */
import { readFileSync, readdirSync } from 'node:fs';

const PICTURED = /^```js\n((?:(?!```).*\n)*)```\n\n!\[(.+)\]\(pictures\/(\S+)\.svg ['"](.+)['"]\)$/gm;

const folder = new URL('.', import.meta.url);

/** In reading order, as `{lesson, id, title, caption, code}`. The code has no imports: the playground needs none. */
export function readExamples() {
  const lessons = readdirSync(folder).filter((name) => /^\d.*\.md$/.test(name));
  return ['README.md', ...lessons.sort()].flatMap((name) => {
    const text = readFileSync(new URL(name, folder), 'utf8').replaceAll('\r\n', '\n');
    const [, lesson] = text.match(/^# (.+)/);
    return Array.from(text.matchAll(PICTURED), ([, block, caption, id, title]) => {
      return { lesson, id, title, caption, code: block.replace(/^import .*\n+/gm, '') };
    });
  });
}
