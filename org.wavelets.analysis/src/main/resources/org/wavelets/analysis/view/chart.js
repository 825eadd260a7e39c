'use strict';
// Lays a scene's panels out, keeps those with the same horizontal axis zoomed together, and reads values off them.

const MARGINS = {left: 88, right: 30, colourBar: 100, side: 150, legend: 26, gap: 8, labels: 50, slider: 34};
const KEY = {itemWidth: 16, itemHeight: 9, itemGap: 14, padding: 5};
const LOWEST_PANEL = 90;

class SceneChart {
  /** The header is what stands above the panels, for a picture that is saved. */
  constructor(element, scene, palettes, {renderer = 'canvas', width, header = []} = {}) {
    this.palettes = palettes;
    this.rulers = SceneChart.rulersOf(scene.panels);
    this.width = width ?? element.clientWidth;
    this.header = header;
    const height = this.layOut(scene.panels, header.reduce((sum, line) => sum + line.height, 0));
    element.style.height = `${height}px`;
    this.chart = echarts.init(element, null, {renderer, width: this.width, height});
    this.chart.setOption({...this.fixedOption(), ...this.windowOption()});
    this.chart.on('datazoom', () => this.followZoom());
  }

  /** One ruler for each different horizontal axis: its scale, its whole range, and the window in view. */
  static rulersOf(panels) {
    const keyOfAxis = panel => panel.overTime ? 'time' : JSON.stringify(panel.x);
    return [...new Set(panels.map(keyOfAxis))].map(key => {
      const own = panels.filter(panel => keyOfAxis(panel) === key);
      const layers = own.flatMap(panel => panel.layers).filter(layer => !/outlines|arrows|veil|level/.test(layer.kind));
      const scale = new Scale(own[0].x, layers.map(layer => layer.x));
      const whole = scale.range(layers.map(layer => layer.x), [], layers.some(layer => layer.kind === 'estimates'));
      return {panels: own, scale, whole, window: whole, overTime: key === 'time'};
    });
  }

  layOut(panels, headerHeight) {
    const hasMap = panels.some(panel => panel.layers.some(layer => layer.kind === 'map'));
    const sideWidth = panels.some(panel => panel.side) ? MARGINS.side : 0;
    const width = Math.max(100, this.width - MARGINS.left - sideWidth - (hasMap ? MARGINS.colourBar : MARGINS.right));
    const share = (300 + 70 * panels.length) / panels.reduce((sum, panel) => sum + panel.weight, 0);
    let top = headerHeight;
    this.frames = [];
    panels.forEach((panel, index) => {
      const across = this.rulers.find(ruler => ruler.panels.includes(panel));
      const all = panel.layers.concat(panel.side?.layers ?? []).flatMap(keyOf);
      const key = all.filter((entry, i) => all.findIndex(other => other.name === entry.name) === i)
        .filter((entry, _, entries) => entries.length > 1 || entry.name !== panel.y.label);
      const keyTop = top + 3;
      top += key.length > 0 ? MARGINS.legend * this.linesOf(key) : MARGINS.gap;
      const height = Math.max(LOWEST_PANEL, Math.round(share * panel.weight));
      const labelled = !across.panels.includes(panels[index + 1]);
      const frame = SceneChart.frame(panel.y, panel.layers, {across, key, keyTop, labelled, top, height, width});
      this.frames.push(Object.assign(frame, {left: MARGINS.left, barLeft: MARGINS.left + width + sideWidth + 10}));
      if (panel.side) {
        this.frames.push(SceneChart.frame(panel.side.axis, panel.side.layers, {
          beside: frame, turned: true, key: [], top, height, left: frame.left + width + 12, width: sideWidth - 12}));
      }
      top += height + (labelled ? MARGINS.labels : MARGINS.gap);
      if (across.overTime && panel === across.panels.at(-1) && headerHeight === 0) {
        across.sliderTop = top;
        top += MARGINS.slider;
      }
    });
    return top;
  }

  /** The lines that a legend wraps into. */
  linesOf(key) {
    const gauge = Object.assign(document.createElement('canvas').getContext('2d'), {font: '12px sans-serif'});
    const room = this.width - MARGINS.left - MARGINS.right;
    let [lines, used] = [1, 0];
    for (const {name} of key) {
      const width = KEY.itemWidth + KEY.padding + gauge.measureText(name).width;
      [lines, used] = used > 0 && used + width > room ? [lines + 1, 0] : [lines, used];
      used += width + KEY.itemGap;
    }
    return lines;
  }

  static frame(axis, layers, place) {
    const heights = layers.flatMap(layer => [layer.y, layer.edges, layer.upper]).filter(Boolean);
    return {up: new Scale(axis, heights), layers, ...place};
  }

  fixedOption() {
    const zoomed = this.rulers.filter(ruler => !ruler.scale.base).flatMap(ruler => {
      const xAxisIndex = [...this.frames.keys()].filter(i => this.frames[i].across === ruler);
      const zoom = {xAxisIndex, filterMode: 'none', throttle: 40, minSpan: 1e-4};
      ruler.zoomId = `zoom ${this.rulers.indexOf(ruler)}`;
      const {left, width} = this.frames[0];
      const slider = {type: 'slider', top: ruler.sliderTop, left, width, height: 18, showDetail: false};
      return [{...zoom, type: 'inside', id: ruler.zoomId}].concat(
        ruler.sliderTop ? {...zoom, ...slider, showDataShadow: false, brushSelect: false, fillerColor: '#0072b240'} : []);
    });
    return {
      animation: false,
      useUTC: true,
      backgroundColor: '#fff',
      textStyle: {fontFamily: 'sans-serif'},
      grid: this.frames.map(({left, top, width, height}) =>
        ({left, top, width, height, show: true, borderColor: '#b4bac0'})),
      legend: this.frames.filter(frame => frame.key.length > 0).map(frame => ({
        ...KEY, left: frame.left - KEY.padding, width: this.width - MARGINS.left - MARGINS.right, top: frame.keyTop,
        data: frame.key, selectedMode: false})),
      dataZoom: zoomed,
    };
  }

  /** All that depends on the stretch in view. */
  windowOption() {
    const option = {xAxis: [], yAxis: [], series: [], graphic: {elements: this.headerShapes()}};
    this.frames.forEach((frame, index) => {
      if (frame.turned) {
        frame.across = {scale: frame.beside.up, window: frame.beside.range, whole: frame.beside.range};
      }
      frame.range = SceneChart.rangeInView(frame);
      const title = (scale, shown, nameGap, room) => ({
        name: shown ? scale.axis.label : '', nameLocation: 'middle', nameGap, nameTruncate: {maxWidth: room},
        nameTextStyle: {color: '#1f2429'}});
      const along = {...frame.across.scale.option(frame.across.whole, Boolean(frame.labelled)), gridIndex: index};
      const up = {...frame.up.option(frame.range, true), gridIndex: index, splitNumber: frame.turned ? 2 : 4};
      option.xAxis.push(frame.turned
        ? {...up, ...title(frame.up, true, 28, frame.width)}
        : {...along, ...title(frame.across.scale, frame.labelled, 28, frame.width), splitNumber: frame.across.scale.isTime ? 5 : 8});
      option.yAxis.push(frame.turned ? along : {...up, ...title(frame.up, true, 66, frame.height + 20)});
      const own = {xAxisIndex: index, yAxisIndex: index, silent: true};
      frame.layers.forEach((layer, order) => option.series.push({
        ...this.seriesOf(layer, frame, option.graphic.elements),
        ...own, id: `${index} ${order}`, z: 2 + order, color: layer.colour}));
      // A legend shows only the names of series.
      frame.key.forEach((entry, order) =>
        option.series.push({type: 'scatter', data: [], ...own, id: `${index} key ${order}`, name: entry.name}));
    });
    return option;
  }

  seriesOf(layer, frame, graphics) {
    if (layer.kind !== 'map') {
      return SERIES_OF[layer.kind](layer, frame);
    }
    const shades = this.palettes[layer.palette];
    const {canvas, limit} = paintMap(layer, frame, shades);
    graphics.push(...colourBar(layer, frame, shades, limit, frame.barLeft));
    return SERIES_OF.map(layer, frame, canvas);
  }

  headerShapes() {
    let y = 8;
    return this.header.map(({text, font, height}) => ({
      type: 'text', x: 16, y: (y += height) - height, style: {text, font, fill: '#1f2429'}}));
  }

  /** The vertical axis follows what is in view, so that a quiet stretch is not drawn flat. */
  static rangeInView(frame) {
    const inView = (layer, values) => layer.kind === 'estimates'
      ? values
      : visible(layer.x, layer.y ?? layer.upper, frame).map(i => values[i]);
    const of = (...kinds) => frame.layers.filter(layer => kinds.includes(layer.kind));
    const values = [
      ...of('line', 'estimates').map(layer => inView(layer, layer.y)),
      ...of('level').map(layer => [layer.at ?? NaN]),
      ...of('map').map(layer => layer.edges)];
    const intervals = of('band', 'estimates').flatMap(layer => [inView(layer, layer.lower), inView(layer, layer.upper)]);
    return frame.up.range(values, intervals, of('map').length === 0);
  }

  followZoom() {
    for (const zoom of this.chart.getOption().dataZoom) {
      const ruler = this.rulers.find(candidate => candidate.zoomId === zoom.id);
      if (ruler) {
        const [low, high] = ruler.whole;
        ruler.window = [zoom.start, zoom.end].map(percent => low + (high - low) * percent / 100);
      }
    }
    this.chart.setOption(this.windowOption());
  }

  /** Shows a stretch of a ruler, given in its coordinates. */
  show(ruler, window) {
    const [low, high] = ruler.whole;
    const [start, end] = window.map(coordinate => Math.max(0, Math.min(100, 100 * (coordinate - low) / (high - low))));
    if (ruler.zoomId) {
      this.chart.dispatchAction({type: 'dataZoom', dataZoomId: ruler.zoomId, start, end});
    }
  }

  showAll() {
    this.rulers.forEach(ruler => this.show(ruler, ruler.whole));
  }

  showAsIn(other) {
    this.rulers.forEach((ruler, index) => this.show(ruler, other.rulers[index].window));
  }

  get timeRuler() {
    return this.rulers.find(ruler => ruler.overTime);
  }

  /** Centres a moment, among a tenth of the series or what is in view, whichever is less. */
  goTo(moment) {
    const ruler = this.timeRuler;
    const reach = Math.min((ruler.whole[1] - ruler.whole[0]) / 10, ruler.window[1] - ruler.window[0]) / 2;
    const centre = ruler.scale.coordinate(moment);
    this.show(ruler, [centre - reach, centre + reach]);
  }

  /** What lies under a pixel, line by line; nothing outside the panels. */
  readingAt(pixelX, pixelY) {
    const frame = this.frames.find(({left, top, width, height}) =>
      pixelX >= left && pixelX <= left + width && pixelY >= top && pixelY <= top + height);
    if (!frame) {
      return [];
    }
    const shares = [(pixelX - frame.left) / frame.width, 1 - (pixelY - frame.top) / frame.height];
    const [along, up] = frame.turned ? shares.reverse() : shares;
    const between = ([low, high], share) => low + (high - low) * share;
    const {scale, window} = frame.across;
    const pointer = scale.value(between(window, along));
    const first = frame.layers.find(layer => /line$|map|estimates|band/.test(layer.kind) && layer.x.length > 0);
    const x = first ? first.x[nearest(first.x, pointer)] : pointer;
    const lines = [`${scale.axis.label}: ${scale.text(x, scale.base ? 4 : 12)}`];
    for (const map of frame.layers.filter(layer => layer.kind === 'map')) {
      const {row, text} = mapReading(map, x, frame.up.value(between(frame.range, up)));
      const band = [row, row + 1].map(edge => frame.up.text(map.edges[edge] ?? NaN, 3));
      lines.push(`${frame.up.axis.label}: ${band.join(' to ')}`, text);
    }
    return lines.concat(frame.layers.flatMap(layer => readingOf(layer, x, frame)));
  }

  dispose() {
    this.chart.dispose();
  }
}
