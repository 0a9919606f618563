/** Finds the tutorial's pictured examples: each code block that has a picture right under it. */
import { examplesIn, withoutImports } from '../site/programs.js';
import { readLessons, readPage } from './course.js';

const PICTURE = /^\n\n!\[(.+)\]\(pictures\/(\S+)\.svg ['"](.+)['"]\)\n/;

/** In reading order, as `{lesson, id, title, caption, code}`. The code has no imports: the playground needs none. */
export function readExamples() {
  return [readPage('README.md'), ...readLessons().map(({ text }) => text)].flatMap((text) => {
    const [, lesson] = text.match(/^# (.+)/);
    return examplesIn(text).flatMap(({ program, end }) => {
      const [, caption, id, title] = text.slice(end).match(PICTURE) ?? [];
      return id ? { lesson, id, title, caption, code: withoutImports(program.code) } : [];
    });
  });
}
