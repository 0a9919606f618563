/** VitePress's settings. `../build.js` puts the pages in place before it starts. */
import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { MARKER } from '../relocate.js';

const sidebar = JSON.parse(readFileSync(new URL('cache/pages/sidebar.json', import.meta.url), 'utf8'));

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M4 3 8 13 12 3" fill="none" stroke="#18794e" stroke-width="1.5"/><g fill="#18794e"><circle cx="4" cy="3" r="2.5"/><circle cx="12" cy="3" r="2.5"/><circle cx="8" cy="13" r="2.5"/></g></svg>`;

/** The anchors that GitHub gives, so that one link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** A page is also a Vue template. In prose, `{{` is no interpolation and `<T>` is no element. */
function keepProseAsText(md) {
  const { rules } = md.renderer;
  for (const name of ['text', 'code_inline']) {
    const render = rules[name];
    rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
  const isMarkup = /^<(!--|\/?(a|b|br|code|em|i|img|kbd|span|strong|sub|sup)\b)/;
  rules.html_inline = (tokens, i) =>
    isMarkup.test(tokens[i].content) ? tokens[i].content : md.utils.escapeHtml(tokens[i].content);
}

/** The reference is found by its names and first sentences. All its text would bury the manual, and be slow to load. */
function textToSearch(source, env, md) {
  const isReference = env.relativePath.startsWith('api/');
  const text = isReference ? source.replace(/^```[^]*?^```$|^<(pre|p class="members").*/gm, '') : source;
  const html = md.render(text.replace(/^<p class="try">.*/gm, ''), env);
  return env.frontmatter?.search === false ? '' : html;
}

export default defineConfig({
  title: 'Perennial',
  description: 'Immutable persistent collections for TypeScript, and a course on how they work',
  base: MARKER,
  srcDir: '.vitepress/cache/pages',
  metaChunk: true,
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(ICON)}` }]],
  markdown: {
    anchor: { slugify },
    // The usual single braces would swallow prose such as {key, value}.
    attrs: { leftDelimiter: '{%', rightDelimiter: '%}' },
    config: keepProseAsText,
  },
  vite: { build: { chunkSizeWarningLimit: 4000 } },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!tutorial|api)' },
      { text: 'Course', link: '/tutorial/', activeMatch: '^/tutorial/' },
      { text: 'Reference', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground/', target: '_self' },
    ],
    sidebar,
    search: {
      provider: 'local',
      options: {
        _render: textToSearch,
        miniSearch: {
          // These functions are sent to the browser as text, so they can use nothing from around them.
          options: {
            // A word, or an operator such as `:+` that stands alone or in quotes.
            tokenize: (text) => text.match(/[\p{L}\p{N}_$]+|(?<=^|\s|'|&#39;)[:+&|~-]+(?=$|\s|'|&#39;)/gu) ?? [],
          },
          searchOptions: {
            combineWith: 'AND',
            fuzzy: (term) => (term.length > 6 ? 1 : false),
            boost: { title: 8, text: 1, titles: 1 },
            // The drop-in has many of the same names. The library's own come first.
            boostDocument: (id) => (id.includes('/api/immutable') ? 0.3 : 1),
          },
        },
      },
    },
  },
});
