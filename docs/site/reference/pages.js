/** The reference as Markdown: a page for each entry point, and one for each type that has many methods. */
import { playgroundLink, runsInPlayground } from '../pages.js';
import { programsOf } from '../programs.js';
import { readApi } from './model.js';
import { byTask } from './tasks.js';

/** A type with more members than this has a page of its own. */
const MOST_INLINE = 12;

const escaped = (text) => text.replace(/[&<>"{\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An operator is spelt by its character codes, since an anchor cannot have all of them. */
const anchorOf = (name) => name.replace(/[^\w.]/g, (character) => `x${character.charCodeAt(0).toString(16)}`);

const accessOf = ({ name }) => (/^[\w$]+$/.test(name) ? `.${name}` : `['${name}']`);

/** A comment's example takes the names of its entry point for granted. The playground does too, but for the drop-in's. */
function programOf(example, { id, module, exports }) {
  if (id !== 'immutable') return { code: `${example}\n`, modules: example.match(/(?<=from ')[^']+/g) ?? [] };
  const names = exports.filter(({ name, isValue }) => isValue && !name.includes('.')).map(({ name }) => name);
  return programsOf([`import { ${names.join(', ')} } from '${module}';\n${example}`])[0];
}

function body({ signatures, comment, examples }, { entry, page }) {
  const shown = examples.map((text) => text.replace(/^```\w*\n|\n```$/g, '').trim());
  return [
    signatures.length > 0 && `<pre class="signature">${escaped(signatures.join('\n'))}</pre>`,
    comment.replace(/\{@link ([^}]+?) ?\}/g, '`$1`'),
    ...shown.flatMap((example) => {
      const program = programOf(example, entry);
      return [`\`\`\`ts\n${example}\n\`\`\``, runsInPlayground(program) && playgroundLink(page, program.code)];
    }),
  ];
}

const markdownOf = (parts) => `${parts.flat(Infinity).filter(Boolean).join('\n\n')}\n`;

function typePage(type, place) {
  const groups = byTask(type.members);
  // `Vector.concat` is both a factory and a method.
  const hasTwin = (member) =>
    member.isStatic && type.members.some(({ name, isStatic }) => name === member.name && !isStatic);
  const idOf = (member) => (hasTwin(member) ? 'static-' : '') + anchorOf(member.name);
  const linkTo = (member) => `<a href="#${idOf(member)}">${escaped(member.name)}</a>`;
  return markdownOf([
    `# ${type.name} {%#the-type%}`,
    `From \`${place.entry.module}\`.`,
    body(type, place),
    groups.map(([task, members]) => `<p class="members"><b>${task}</b> ${members.map(linkTo).join(' ')}</p>`),
    groups.map(([task, members]) => [
      `## ${task}`,
      members.map((member) => [
        `### \`${type.name}${accessOf(member)}\`${hasTwin(member) ? ' (static)' : ''} {%#${idOf(member)}%}`,
        body(member, place),
      ]),
    ]),
  ]);
}

/** The type whose page already has most of this one's members: `Option` for `Some`, or `View` for `IteratorView`. */
function parentOf(type, exports) {
  const union = exports.find(({ isValue, cases }) => isValue && cases.includes(type.name));
  if (union || type.isValue) return union;
  const has = ({ name, isStatic }) => isStatic || type.members.some((member) => member.name === name);
  const covered = exports.filter(
    ({ isValue, members }) => isValue && members.length > MOST_INLINE && members.every(has),
  );
  return covered.filter((each) => !parentOf(each, exports)).sort((a, b) => b.members.length - a.members.length)[0];
}

function entryPage(paged, place) {
  const { module, exports } = place.entry;
  function section(type) {
    const parent = type.members.length > MOST_INLINE && parentOf(type, exports);
    const own = type.members.filter(({ name }) => !parent || !parent.members.some((member) => member.name === name));
    return [
      `### \`${type.name}\` {%#${anchorOf(type.name)}%}`,
      body(type, place),
      parent && `It has the methods of [\`${parent.name}\`](./${parent.name}.md).`,
      own.map((member) => [
        `#### \`${type.name}${accessOf(member)}\` {%#${anchorOf(`${type.name}.${member.name}`)}%}`,
        body(member, place),
      ]),
    ];
  }
  const others = exports.filter((type) => !paged.includes(type));
  const under = (heading, types) => types.length > 0 && [`## ${heading}`, types.map(section)];
  const summary = ({ comment }) =>
    comment
      .replace(/\{@link ([^}]+?) ?\}/g, '`$1`')
      .split(/(?<=\.)\s/)[0]
      .replaceAll('\n', ' ');
  return markdownOf([
    '---\noutline: [2, 3]\n---',
    `# ${module}`,
    'The comment on an operation starts with its cost. Unless it says otherwise, n is the size of the collection, and m that of the argument.',
    paged.map((type) => `- [\`${type.name}\`](./${type.name}.md) ${summary(type)}`).join('\n'),
    under(
      'Functions and values',
      others.filter(({ isValue }) => isValue),
    ),
    under(
      'Types',
      others.filter(({ isValue }) => !isValue),
    ),
  ]);
}

/** Gives `{pages, sidebar}`, where the pages are pairs of a path and its Markdown. */
export function reference() {
  const pages = [];
  const sidebar = readApi().map((entry) => {
    const folder = entry.id === 'main' ? 'api' : `api/${entry.id}`;
    const place = { entry, page: `${folder}/index.md` };
    const paged = entry.exports.filter((type) => type.members.length > MOST_INLINE && !parentOf(type, entry.exports));
    pages.push(
      [place.page, entryPage(paged, place)],
      ...paged.map((type) => [`${folder}/${type.name}.md`, typePage(type, place)]),
    );
    const items = paged.map(({ name }) => ({ text: name, link: `/${folder}/${name}.html` }));
    return {
      text: entry.module,
      link: `/${folder}/`,
      items,
      collapsed: items.length > 0 ? entry.id === 'immutable' : undefined,
    };
  });
  return { pages, sidebar };
}
