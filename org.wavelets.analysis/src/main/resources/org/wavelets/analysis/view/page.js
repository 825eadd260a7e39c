'use strict';
// The page's controls. All text reaches the page through textContent, so a user's text is never read as markup.

const SAVED_WIDTH = 1400;
const byId = id => document.getElementById(id);

class Page {
  constructor(gallery) {
    this.gallery = gallery;
    const groups = [...new Set(gallery.scenes.map(scene => scene.group))];
    this.groups = groups.map(group => gallery.scenes.filter(scene => scene.group === group));
    Page.offer('group', this.groups.map(scenes =>
      Page.label(scenes[0].group, scenes.reduce((sum, scene) => sum + scene.findings, 0))));
    byId('omitted').textContent = gallery.omitted;
    byId('group').onchange = () => this.chooseGroup();
    byId('series').onchange = () => this.chooseSeries();
    byId('reset').onclick = () => this.drawn.showAll();
    byId('png').onclick = () => this.save('png');
    byId('svg').onclick = () => this.save('svg');
    byId('chart').onmousemove = event => this.read(event);
    byId('chart').onmouseleave = () => { byId('readout').hidden = true; };
    new ResizeObserver(() => {
      if (this.drawn && this.drawn.width !== byId('chart').clientWidth) {
        requestAnimationFrame(() => this.draw(this.drawn));
      }
    }).observe(byId('chart'));
  }

  static label(name, findings) {
    return findings === 0 ? name : `${name} (${findings} finding${findings === 1 ? '' : 's'})`;
  }

  static offer(id, labels) {
    byId(id).replaceChildren(...labels.map(label => new Option(label)));
    byId(`${id}-choice`).hidden = labels.length === 1 && (id === 'series' || /^( \(|$)/.test(labels[0]));
  }

  /** The same series stays chosen from group to group. */
  chooseGroup() {
    const scenes = this.groups[byId('group').selectedIndex];
    Page.offer('series', scenes.map(scene => Page.label(scene.series, scene.findings)));
    byId('series').selectedIndex = Math.max(0, scenes.findIndex(scene => scene.series === this.entry?.series));
    return this.chooseSeries();
  }

  async chooseSeries() {
    const entry = this.groups[byId('group').selectedIndex][byId('series').selectedIndex];
    this.entry = entry;
    delete document.body.dataset.drawn;
    const scene = await unpackScene(entry.packed);
    if (entry !== this.entry) {
      return;
    }
    this.scene = scene;
    document.title = byId('title').textContent = scene.title;
    const repeated = scene.sentences.some(({text}) => [text, `${text}.`].includes(scene.subtitle));
    byId('subtitle').textContent = repeated ? '' : scene.subtitle;
    byId('notes').textContent = [...new Set(this.gallery.notes.concat(scene.notes))].join('\n');
    const overTime = scene.panels.some(panel => panel.overTime);
    byId('sentences').replaceChildren(...scene.sentences.map(sentence => this.item(sentence, overTime)));
    this.draw();
    this.drawn.chart.getZr().refreshImmediately();
    // The milliseconds since the page was opened, for tests to wait for and benchmarks to read.
    document.body.dataset.drawn = performance.now();
  }

  item({text, at}, overTime) {
    const item = document.createElement('li');
    if (at === null || !overTime) {
      item.textContent = text;
    } else {
      item.append(Object.assign(document.createElement('button'), {
        type: 'button', textContent: text, title: 'Go to this event', onclick: () => this.drawn.goTo(at)}));
    }
    return item;
  }

  /** Draws the scene, zoomed as an earlier drawing of it if there is one. */
  draw(earlier) {
    this.drawn?.dispose();
    this.drawn = new SceneChart(byId('chart'), this.scene, this.gallery.palettes);
    if (earlier) {
      this.drawn.showAsIn(earlier);
    }
  }

  read({clientX, clientY}) {
    const {left, top} = byId('chart').getBoundingClientRect();
    const lines = this.drawn?.readingAt(clientX - left, clientY - top) ?? [];
    const readout = Object.assign(byId('readout'), {hidden: lines.length === 0, textContent: lines.join('\n')});
    const beside = (pointer, size, room) => pointer + 14 + size < room ? pointer + 14 : pointer - 14 - size;
    readout.style.left = '0';
    readout.style.left = `${beside(clientX, readout.offsetWidth, document.documentElement.clientWidth)}px`;
    readout.style.top = `${beside(clientY, readout.offsetHeight, window.innerHeight)}px`;
  }

  /** The heading of a saved picture, broken into lines. */
  header() {
    const gauge = document.createElement('canvas').getContext('2d');
    const wrapped = (text, font, height) => {
      gauge.font = font;
      const lines = [];
      for (const word of text.split(/\s+/).filter(Boolean)) {
        const fits = lines.length > 0 && gauge.measureText(`${lines.at(-1)} ${word}`).width < SAVED_WIDTH - 32;
        lines.push(fits ? `${lines.pop()} ${word}` : word);
      }
      return lines.map(line => ({text: line, font, height}));
    };
    return wrapped(this.scene.title, 'bold 19px sans-serif', 28)
      .concat(wrapped(this.scene.subtitle, '14px sans-serif', 20), {text: '', font: '14px sans-serif', height: 12});
  }

  /** The stretch in view as a picture, by its address. */
  picture(format) {
    const element = document.createElement('div');
    const options = {renderer: format === 'svg' ? 'svg' : 'canvas', width: SAVED_WIDTH, header: this.header()};
    const copy = new SceneChart(element, this.scene, this.gallery.palettes, options);
    copy.showAsIn(this.drawn);
    copy.chart.getZr().refreshImmediately();
    // The library's own SVG text leaves markup in labels unescaped; the browser's does not.
    const address = format === 'svg'
      ? `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(element.querySelector('svg')))}`
      : copy.chart.getDataURL({type: 'png', pixelRatio: 2});
    copy.dispose();
    return address;
  }

  save(format) {
    const name = this.scene.title.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80);
    Object.assign(document.createElement('a'), {href: this.picture(format), download: `${name}.${format}`}).click();
  }
}

let page;

loadGallery().then(async gallery => {
  delete byId('notice').dataset.waiting;
  byId('notice').textContent = gallery.notice ?? '';
  if (!gallery.notice) {
    document.querySelector('main').hidden = false;
    page = new Page(gallery);
    await page.chooseGroup();
  }
}).catch(failure => {
  delete byId('notice').dataset.waiting;
  byId('notice').textContent = `The plot could not be shown: ${failure.message}`;
  console.error(failure);
});
