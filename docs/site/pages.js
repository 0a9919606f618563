/**
 * Turns the repository's Markdown into the site's. The text stays as it is. Links are pointed at the site's own paths,
 * and examples, pictures and exercises get their live parts.
 */
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fragmentOf } from '../playground/link.js';
import { readLessons } from '../tutorial/course.js';
import { readExamples } from '../tutorial/examples.js';
import { examplesIn, fencesIn } from './programs.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const read = (file) => readFileSync(root + file, 'utf8').replaceAll('\r\n', '\n');

/** A lesson gives the room of its table of contents to the pictures. */
const WIDE = '---\naside: false\npageClass: lesson\n---\n\n';

const isImage = (file) => /\.(svg|png)$/.test(file);
const isFolder = (file) => statSync(root + file).isDirectory();

/** The README, and every page in docs/ and docs/tutorial/. */
export const pageFiles = () => [
  'README.md',
  ...['docs', 'docs/tutorial'].flatMap((folder) =>
    readdirSync(root + folder).flatMap((name) => (name.endsWith('.md') ? `${folder}/${name}` : [])),
  ),
];

/** Where a file of the repository is on the site. One that is no page, such as a program, gets a page that shows it. */
export function pathOf(file) {
  if (isImage(file)) return file.replace(/^docs\//, '');
  if (pageFiles().includes(file)) return file.replace(/^docs\//, '').replace(/README\.md$/, 'index.md');
  return `source/${file.replace(/\/$/, '').replaceAll('.', '-')}.md`;
}

const linkFrom = (page, path) => `./${posix.relative(posix.dirname(page), path)}`;

/** Vue reads an attribute as text, so a component's data goes in as encoded JSON. */
const component = (name, data, inside = '') =>
  `<${name} :data="JSON.parse(decodeURIComponent('${encodeURIComponent(JSON.stringify(data)).replaceAll("'", '%27')}'))">${inside}</${name}>`;

/** The `target` keeps the site's router from taking the playground for one of its own pages. */
export const playgroundLink = (page, code) =>
  `<p class="try"><a href="${linkFrom(page, 'playground')}/${fragmentOf({ code })}" target="_self">Open in the playground</a></p>`;

/** The playground has no files, no network and no other packages. */
export const runsInPlayground = ({ code, modules }) =>
  modules.every((module) => /^perennial-collections(\/|$)/.test(module)) &&
  !/\bimport\(|\bimport\.meta|\bprocess\.|\bBuffer\./.test(code);

function withPlaygroundLinks(markdown, page) {
  return examplesIn(markdown).reduceRight((text, { program, indent, end }) => {
    if (!runsInPlayground(program)) return text;
    return `${text.slice(0, end)}\n\n${indent}${playgroundLink(page, program.code)}\n${text.slice(end)}`;
  }, markdown);
}

/** Replaces the target of each link and image that is outside code. */
function withLinks(markdown, retarget) {
  const fences = fencesIn(markdown);
  return markdown.replace(/`[^`\n]*`|(?<=\]\(|^\[[^\]\n]+\]: )[^)\s]+/gm, (found, at) => {
    const isCode = found.startsWith('`') || fences.some(({ start, end }) => start <= at && at < end);
    return isCode || /^([a-z]+:|#)/.test(found) ? found : retarget(found);
  });
}

/** The committed picture stays inside, for print and for a reader with no JavaScript. */
const withLivePictures = (markdown, examples) =>
  markdown.replace(/^!\[.*\]\(\S*pictures\/(\S+)\.svg.*\)$/gm, (image, id) => {
    const example = examples.find((each) => each.id === id);
    return example ? component('LivePicture', example, `\n\n${image}\n\n`) : image;
  });

/** An exercise's editor goes between its task and its hints. */
function withExercises(markdown, { exercises }) {
  const sourcesFor = (name) => {
    const { needs } = exercises.find((exercise) => exercise.name === name);
    return [...new Set(needs.flatMap((need) => [...sourcesFor(need), need]))];
  };
  return exercises.reduce((text, { name, blank }) => {
    const hints = text.indexOf('<details>', text.indexOf(`### \`${name}(`));
    return `${text.slice(0, hints)}${component('Exercise', { name, blank, needs: sourcesFor(name) }, '\n')}\n\n${text.slice(hints)}`;
  }, markdown);
}

function sourcePage(file) {
  const text = isFolder(file) ? readdirSync(root + file).join('\n') : read(file).trimEnd();
  const language = file.match(/\.(js|ts|json|md)$/)?.[1] ?? 'text';
  return `---\nsearch: false\n---\n\n# ${file}\n\n\`\`\`\`\`${language}\n${text}\n\`\`\`\`\`\n`;
}

/** A map from each path of the site to its Markdown, or to the bytes of an image. */
export function sitePages() {
  const [lessons, examples] = [readLessons(), readExamples()];
  const course = lessons.map(({ file, title, exercises }) => ({
    file,
    title,
    names: exercises.map(({ name }) => name),
  }));
  const files = pageFiles();
  const pages = new Map();

  for (const file of files) {
    const page = pathOf(file);
    let text = withLinks(withPlaygroundLinks(read(file), page), (link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = posix.join(posix.dirname(file), path);
      if (!existsSync(root + target)) throw new Error(`${file} links to ${link}, which does not exist`);
      if (isImage(target)) pages.set(pathOf(target), readFileSync(root + target));
      else if (!files.includes(target)) pages.set(pathOf(target), sourcePage(target));
      return linkFrom(page, pathOf(target)) + (anchor ? `#${anchor}` : '');
    });
    if (file.startsWith('docs/tutorial/')) text = withLivePictures(text, examples);
    const lesson = lessons.find((each) => file === `docs/tutorial/${each.file}`);
    // The theme has its own link to the next page.
    if (lesson) text = WIDE + withExercises(text, lesson).replace(/^Next: .*\n/m, '');
    pages.set(page, text.replace('<!-- progress -->', component('CourseProgress', course, '\n')));
  }
  return pages;
}
