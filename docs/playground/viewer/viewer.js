/** Runs a program and shows its steps. It lives in a shadow tree, so it looks the same in any page. */
import { Run } from '../runner.js';
import controls from '../styles/controls.css';
import { createDiagram } from './diagram.js';
import { element } from './elements.js';
import { createFollower } from './follower.js';
import versionStyles from './versions.css';
import { createVersions } from './versions.js';
import styles from './viewer.css';
import markup from './viewer.html';

function shadowIn(host, ...children) {
  const root = host.attachShadow({ mode: 'open' });
  root.append(element('style', {}, controls + styles + versionStyles), ...children);
  return root;
}

const clamped = (index, { length }) => Math.max(0, Math.min(index, length - 1));

export const describe = ({ line, message }) => (line ? `Line ${line}: ${message}` : message);

/** Trees that fit in a node each have nothing to share. */
function hintFor({ steps, drawing: { trees = [] } }, { width }) {
  const counts = trees.map((i) => steps.at(-1).versions[i]);
  const areFlat = counts.length > 1 && counts.every(({ nodes, shared }) => nodes <= 1 && shared === 0);
  return width === 32 && areFlat
    ? 'Each of these fits in one node of 32. Switch to nodes of 4 to see what they share.'
    : '';
}

/** What the reader has chosen to see of a run. */
const FRESH_VIEW = { step: Infinity, picked: undefined, hidden: [], follow: undefined, level: 0 };

export class Viewer {
  #options;
  #host;
  #$;
  #parts;
  #run;
  /** The last run: its code and caption, its outcome, and the worker's latest drawing of it. */
  #shown = { steps: [], drawing: {} };
  #view = FRESH_VIEW;

  /**
   * `inText` is for a picture among paragraphs. `countsIn` is another element for the table of versions. `onStep` gets
   * the lines of the step on show. `onSettings` replaces the new run that a change of settings would start.
   */
  constructor(host, options) {
    [this.#host, this.#options] = [host, options];
    const { inText = false, countsIn, onSettings = () => this.run(this.#shown.code, this.#shown.caption) } = options;
    const { content } = element('template', { innerHTML: markup });
    const counts = content.getElementById('counts');
    if (countsIn) shadowIn(countsIn, counts);
    const root = shadowIn(host, content);
    host.classList.add(inText ? 'in-text' : 'alone');
    const $ = (this.#$ = (id) => root.getElementById(id));

    const diagram = createDiagram($('diagram'), { inText, onOpen: (request) => this.#redraw({}, request) });
    const versions = createVersions(counts, {
      onPick: (i) => this.#show({ picked: this.#view.picked === i ? undefined : i }),
      onToggle: (i) => this.#toggle(i),
    });
    const follower = createFollower($, {
      onFollow: (follow) => this.#follow(follow),
      onLevel: (by) => this.#show({ level: this.#view.level + by }),
    });
    this.#parts = { diagram, versions, follower };

    $('back').onclick = () => this.#step(this.#view.step - 1);
    $('forward').onclick = () => this.#step(this.#view.step + 1);
    $('step').oninput = ({ target }) => this.#step(target.valueAsNumber - 1);
    $('width').onchange = $('elements').onchange = onSettings;
    $('refold').onclick = () => this.#redraw({}, { refold: true });
    $('zoom-in').onclick = diagram.zoomIn;
    $('zoom-out').onclick = diagram.zoomOut;
    $('fit').onclick = diagram.fit;
    if (!inText) $('diagram').ariaLabel = 'Diagram. Arrow keys pan, plus and minus zoom, 0 fits.';
  }

  get settings() {
    return { width: Number(this.#$('width').value), followElements: this.#$('elements').checked };
  }

  set settings({ width = 32, followElements = false }) {
    this.#$('width').value = width;
    this.#$('elements').checked = followElements;
  }

  /** Gives `{steps, outputs, error}`, or nothing if another run has taken over. `caption` goes with the last step. */
  async run(code, caption) {
    this.#run?.stop();
    const run = (this.#run = new Run({ code, ...this.settings }));
    this.#host.ariaBusy = 'true';
    const outcome = await run.outcome;
    const drawing = outcome?.steps.length > 0 ? await run.draw({}) : {};
    if (run !== this.#run) return undefined;
    this.#begin({ ...outcome, code, caption, drawing });
    return outcome;
  }

  /** Ends the run that is under way, and shows nothing. */
  clear() {
    this.#run?.stop();
    this.#run = undefined;
    this.#begin({ steps: [], drawing: {} });
  }

  destroy() {
    this.clear();
    this.#host.remove();
  }

  #begin(shown) {
    this.#shown = shown;
    this.#host.ariaBusy = 'false';
    const hint = hintFor(shown, this.settings);
    Object.assign(this.#$('hint'), { textContent: hint, hidden: !hint });
    this.#parts.follower.offer(shown.drawing, shown.steps.at(-1)?.versions);
    this.#show(FRESH_VIEW);
    this.#parts.diagram.fit?.();
  }

  #step(step) {
    if (this.#view.follow === undefined) this.#show({ step, picked: undefined });
    else this.#redraw({ step, picked: undefined, follow: undefined });
  }

  #toggle(version) {
    const { hidden } = this.#view;
    const others = hidden.filter((each) => each !== version);
    return this.#redraw({ hidden: hidden.includes(version) ? others : [...others, version], follow: undefined });
  }

  #follow(follow) {
    const { version } = this.#shown.drawing.lookUps[follow] ?? follow ?? {};
    const hidden = this.#view.hidden.filter((each) => each !== version);
    return this.#redraw({ follow, hidden, level: 0, step: Infinity });
  }

  /** For a change of view that needs the worker. If that refuses, the view stays as it was. */
  async #redraw(changes, request) {
    const [run, before] = [this.#run, this.#view];
    const { hidden, follow } = (this.#view = { ...before, ...changes });
    const drawing = await run.draw({ ...request, hidden, follow });
    if (run !== this.#run) return;
    if (!drawing.svgs) return this.#show(before, drawing.refusal ?? 'The program has been stopped. Run it again.');
    this.#shown.drawing = drawing;
    this.#show({});
  }

  #show(changes, problem) {
    const $ = this.#$;
    const { steps, error, code, caption, drawing } = this.#shown;
    const { svgs, levels = [], isOpened } = drawing;
    const wanted = { ...this.#view, ...changes };
    this.#view = { ...wanted, step: clamped(wanted.step, steps), level: clamped(wanted.level, levels) };
    const { step, level, picked, hidden } = this.#view;
    const { lines, svg } = steps[step] ?? {};
    const isLast = step >= steps.length - 1;

    Object.assign($('step'), { max: Math.max(1, steps.length), value: step + 1, disabled: steps.length < 2 });
    $('step').ariaValueText = $('counter').textContent = svg ? `Step ${step + 1} of ${steps.length}` : 'No steps';
    // A button that is really disabled would drop the keyboard's focus.
    $('back').ariaDisabled = String(step === 0);
    $('forward').ariaDisabled = String(isLast);
    $('empty').hidden = !!svg;
    $('tools').hidden = !svg || !!this.#options.inText;
    $('refold').hidden = !isOpened;

    const statement = lines
      ? code
          .split('\n')
          .slice(lines[0] - 1, lines[1])
          .join(' ')
      : '';
    const isCaptioned = isLast && !error && !!caption;
    $('caption').textContent = isCaptioned ? caption : statement;
    $('caption').className = isCaptioned ? '' : 'statement';
    // A page of its own tells of an error beside the editor.
    $('problem').textContent = problem ?? (error && this.#options.inText ? describe(error) : '');
    $('problem').hidden = !$('problem').textContent;

    const { diagram, versions, follower } = this.#parts;
    follower.show(levels, level);
    versions.show(steps[step], { picked, hidden, canHide: !!svgs });
    $('save').href = diagram.show(svgs?.[step] ?? svg, {
      version: picked + 1,
      levels: levels.slice(0, level + 1),
      canOpen: !!svgs,
    });
    this.#options.onStep?.({ code, lines, error });
  }
}
