/** Reads the course from its Markdown: the lessons in order, and the exercises that each one sets. */
import { readFileSync, readdirSync } from 'node:fs';

const folder = new URL('.', import.meta.url);

export const readPage = (name) => readFileSync(new URL(name, folder), 'utf8').replaceAll('\r\n', '\n');

/** An exercise is a section such as "### `swap(vector, i, j)`". "Your `merge` is in scope" says what it builds on. */
function exercisesIn(text) {
  const blanks = readPage('exercises.js');
  return Array.from(text.matchAll(/^### `(\w+)\(.*\n([^]*?)(?=^#|^Next: |(?![^]))/gm), ([, name, section]) => {
    const [inScope = ''] = section.match(/Your\s[^.]*\sin\sscope/) ?? [];
    const [, opening] = blanks.match(new RegExp(`^export (function ${name}\\(.*\\{)\\}$`, 'm'));
    return { name, blank: `${opening}\n  \n}`, needs: Array.from(inScope.matchAll(/`(\w+)`/g), ([, need]) => need) };
  });
}

/** As `{number, file, title, text, exercises}`, where an exercise is `{name, blank, needs}`. */
export function readLessons() {
  return readdirSync(folder)
    .filter((file) => /^\d+-.*\.md$/.test(file))
    .map((file) => {
      const text = readPage(file);
      return { number: parseInt(file), file, title: text.match(/^# (.+)/)[1], text, exercises: exercisesIn(text) };
    })
    .sort((a, b) => a.number - b.number);
}
