'use strict';
// Turns each kind of layer into one of the chart library's series, for the stretch that is in view.

const ARROW_LENGTH = 13;

/** The indices to draw: those in view and one beyond, with no more than a lowest and a highest for each pixel. */
function visible(x, y, frame) {
  const [left, right] = frame.across.window.map(coordinate => frame.across.scale.value(coordinate));
  const [from, to] = frame.turned
    ? [0, x.length]
    : [Math.max(0, firstFrom(x, left) - 1), Math.min(x.length, firstFrom(x, right) + 1)];
  const step = Math.max(1, Math.floor((to - from) / frame.width / 2));
  const kept = [];
  for (let first = from; first < to; first += step) {
    let [lowest, highest] = [first, first];
    for (let i = first; i < Math.min(to, first + step); i++) {
      lowest = y[i] < y[lowest] || Number.isNaN(y[lowest]) ? i : lowest;
      highest = y[i] > y[highest] || Number.isNaN(y[highest]) ? i : highest;
    }
    kept.push(...new Set([Math.min(lowest, highest), Math.max(lowest, highest)]));
  }
  return kept;
}

/** A point's coordinates. One that is infinitely far is drawn as running off the panel. */
function place(frame, x, y) {
  const [low, high] = frame.range;
  const height = Math.max(low - 4 * (high - low), Math.min(high + 4 * (high - low), frame.up.coordinate(y)));
  const along = frame.across.scale.coordinate(x);
  return frame.turned ? [height, along] : [along, height];
}

/** Splits indices into runs without a missing value. */
function runs(indices, isPresent) {
  const all = [[]];
  indices.forEach(i => isPresent(i) ? all.at(-1).push(i) : all.push([]));
  return all.filter(run => run.length > 0);
}

/** A series of shapes, which the function makes from a converter of values to pixels. */
function shapes(frame, makeShapes) {
  return {
    type: 'custom',
    clip: true,
    data: [[frame.across.window[0], frame.range[0]]],
    renderItem: (_, api) => ({
      type: 'group',
      $mergeChildren: false,
      children: makeShapes((x, y) => api.coord(place(frame, x, y))),
    }),
  };
}

function path(points, style, type = 'polyline') {
  return {type, shape: {points}, style: {fill: null, ...style}};
}

const SERIES_OF = {
  line: (layer, frame) => ({
    type: 'line',
    showSymbol: false,
    data: visible(layer.x, layer.y, frame).map(i => Number.isFinite(frame.up.coordinate(layer.y[i]))
      ? place(frame, layer.x[i], layer.y[i])
      : place(frame, layer.x[i], NaN)),
    lineStyle: {
      width: layer.emphasis === 'normal' && layer.x.length < frame.width ? 1.8 : 1.1,
      type: layer.emphasis === 'guide' ? 'dashed' : 'solid',
    },
  }),

  band: (layer, frame) => shapes(frame, at => {
    const shown = [...new Set([layer.lower, layer.upper].flatMap(side => visible(layer.x, side, frame)))];
    return runs(shown.sort((one, other) => one - other), i => !Number.isNaN(layer.lower[i]) && !Number.isNaN(layer.upper[i]))
      .map(run => path(
        run.map(i => at(layer.x[i], layer.lower[i])).concat(run.reverse().map(i => at(layer.x[i], layer.upper[i]))),
        {fill: layer.colour, opacity: 0.24},
        'polygon'));
  }),

  estimates: (layer, frame) => shapes(frame, at => [...layer.x.keys()]
    .filter(i => !Number.isNaN(layer.y[i]))
    .flatMap(i => {
      const [cx, cy] = at(layer.x[i], layer.y[i]);
      const ends = [layer.lower[i], layer.upper[i]].filter(end => !Number.isNaN(end)).map(end => at(layer.x[i], end));
      return [
        path([[cx, cy], ...ends], {stroke: layer.colour, lineWidth: 1.8}),
        {type: 'circle', shape: {cx, cy, r: 4}, style: {fill: layer.colour}}];
    })),

  level: (layer, frame) => shapes(frame, at => [path(
    frame.across.window.map(end => at(frame.across.scale.value(end), layer.at)),
    {stroke: layer.colour, lineDash: [6, 4]})]),

  rules: (layer, frame) => shapes(frame, at => Array.from(layer.x, x => path(
    frame.range.map(end => at(x, frame.up.value(end))),
    {stroke: layer.colour, lineWidth: 1.5, lineDash: [6, 3]}))),

  map: (layer, frame, canvas) => shapes(frame, () => [
    {type: 'image', style: {image: canvas, x: frame.left, y: frame.top, width: frame.width, height: frame.height}}]),

  veil: (layer, frame) => shapes(frame, at => {
    const edge = visible(layer.x, layer.y, frame).map(i => at(layer.x[i], layer.y[i]));
    const corners = edge.length === 0 ? [] : [[edge.at(-1)[0], frame.top], [edge[0][0], frame.top]];
    const below = edge.map(([x, y]) => [x, Math.max(y, frame.top)]);
    return [path(below.concat(corners), {fill: '#fff', opacity: 0.6}, 'polygon')];
  }),

  outlines: (layer, frame) => shapes(frame, at => {
    const strokes = layer.emphasis === 'normal' ? [['#fff', 4], [layer.colour, 2]] : [[layer.colour, 0.7]];
    const paths = runs([...layer.x.keys()], i => !Number.isNaN(layer.x[i] + layer.y[i]));
    return strokes.flatMap(([stroke, lineWidth]) =>
      paths.map(run => path(run.map(i => at(layer.x[i], layer.y[i])), {stroke, lineWidth})));
  }),

  arrows: (layer, frame) => shapes(frame, at => Array.from(layer.angles, (angle, i) => {
    const [x, y] = at(layer.x[i], layer.y[i]);
    const from = ([x0, y0], turn, length) => [x0 + length * Math.cos(angle + turn), y0 - length * Math.sin(angle + turn)];
    const tip = from([x, y], 0, ARROW_LENGTH / 2);
    return path(
      [from([x, y], Math.PI, ARROW_LENGTH / 2), tip, from(tip, 2.6, 5), tip, from(tip, -2.6, 5)],
      {stroke: layer.colour, lineWidth: 1.3});
  })),
};

/** The legend's entries for a layer. Arrows are explained in words. */
function keyOf(layer) {
  if (layer.kind === 'arrows') {
    const sign = angle => '→↗↑↖←↙↓↘'[(Math.round(4 * angle / Math.PI) % 8 + 8) % 8];
    return layer.key.map(meaning => ({name: `${sign(meaning.angle)} ${meaning.words}`, icon: 'none'}));
  }
  const icon = {estimates: 'circle', band: 'rect', veil: 'rect'}[layer.kind] ?? 'path://M0,0h20v2.5h-20z';
  const color = layer.kind === 'veil' ? '#d5d9dd' : layer.colour;
  const itemStyle = {color, opacity: layer.kind === 'band' ? 0.3 : 1};
  return layer.kind === 'map' || layer.name === '' ? [] : [{name: layer.name, icon, itemStyle}];
}

/** What a layer says at a point, in words; empty if nothing. */
function readingOf(layer, x, frame) {
  const name = layer.name || frame.up.axis.label;
  const text = value => Number.isNaN(value) ? 'missing' : frame.up.text(value, 7);
  if (layer.kind === 'line' && layer.x.length > 0) {
    return [`${name}: ${text(layer.y[nearest(layer.x, x)])}`];
  }
  if (layer.kind === 'band' && layer.x.length > 0) {
    const i = nearest(layer.x, x);
    return [`${name}: ${text(layer.lower[i])} to ${text(layer.upper[i])}`];
  }
  const i = layer.kind === 'estimates' ? layer.x.indexOf(x) : -1;
  return i < 0 ? [] : [`${name}: ${text(layer.y[i])} (${text(layer.lower[i])} to ${text(layer.upper[i])})`];
}
