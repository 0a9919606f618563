/** The sidebars. The README's links give the order of the manual, and a page that it does not mention comes last. */
import { readFileSync } from 'node:fs';
import { readLessons } from '../tutorial/course.js';
import { pageFiles, pathOf, root } from './pages.js';

const read = (file) => readFileSync(root + file, 'utf8');

const itemFor = (file) => ({
  text: (read(file).match(/^# (.+)/m)?.[1] ?? file).replaceAll('`', ''),
  link: `/${pathOf(file).replace(/(index)?\.md$/, '')}`,
});

export function manualSidebar() {
  // The last mention is the one in the README's table of pages.
  const table = read('README.md').replace(/^[^|].*$/gm, '');
  const place = (file) => table.lastIndexOf(`(${file})`) + 1 || Infinity;
  const pages = pageFiles().filter((file) => /^docs\/[^/]+$/.test(file));
  const items = pages.sort((a, b) => place(a) - place(b) || 0).map(itemFor);
  return [{ text: 'Manual', items: [{ text: 'Introduction', link: '/' }, ...items] }];
}

export function courseSidebar() {
  const lessons = readLessons().map(({ file }) => itemFor(`docs/tutorial/${file}`));
  return [{ text: 'Course', items: [{ text: 'Start here', link: '/tutorial/' }, ...lessons] }];
}
