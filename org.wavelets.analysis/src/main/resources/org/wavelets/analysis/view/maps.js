'use strict';
// Paints the part of a heat map that is in view, pixel by pixel, and its colour bar.

/** The share of values below the last colour, so that a few spikes do not leave the rest dark. */
const UNSATURATED = 0.995;

/** For each column of pixels, the values of all rows: the strongest of its cells, or their mean for a coherence. */
function mapColumns(map, frame) {
  const rows = map.edges.length - 1;
  const [from, to] = frame.across.window;
  const last = map.x.length - 1;
  const reach = last > 0 ? (map.x[last] - map.x[0]) / last / 2 : Infinity;
  const valueAt = pixel => frame.across.scale.value(from + (to - from) * pixel / frame.width);
  return Array.from({length: last < 0 ? 0 : frame.width}, (_, pixel) => {
    const [left, right] = [valueAt(pixel), valueAt(pixel + 1)];
    const column = new Float64Array(rows).fill(NaN);
    if (right < map.x[0] - reach || left > map.x[last] + reach) {
      return column;
    }
    let [first, end] = [firstFrom(map.x, left), firstFrom(map.x, right)];
    if (first === end) {
      first = nearest(map.x, (left + right) / 2);
      end = first + 1;
    }
    for (let row = 0; row < rows; row++) {
      let [strongest, sum, count] = [0, 0, 0];
      for (let cell = first; cell < end; cell++) {
        const value = map.cells[cell * rows + row];
        if (!Number.isNaN(value)) {
          strongest = Math.abs(value) > Math.abs(strongest) ? value : strongest;
          sum += value;
          count++;
        }
      }
      column[row] = map.palette === 'unit' || count === 0 ? sum / count : strongest;
    }
    return column;
  });
}

function colourLimit(map, columns) {
  if (map.palette === 'unit') {
    return 1;
  }
  const sizes = Float64Array.from(columns.flatMap(column => [...column]), Math.abs).filter(size => size > 0).sort();
  const usual = sizes[Math.floor(UNSATURATED * sizes.length)] ?? 1;
  return sizes.at(-1) > 1.5 * usual ? usual : sizes.at(-1) ?? 1;
}

/** A value's place on the colour bar. Power goes by its square root, the amplitude. */
function colourFraction(palette, share) {
  const clipped = Math.max(palette === 'diverging' ? -1 : 0, Math.min(1, share));
  return palette === 'power' ? Math.sqrt(clipped) : palette === 'unit' ? clipped : (clipped + 1) / 2;
}

function paintMap(map, frame, shades) {
  const columns = mapColumns(map, frame);
  const limit = colourLimit(map, columns);
  const colours = shades.map(css => [1, 3, 5].map(at => parseInt(css.slice(at, at + 2), 16)).concat(255));
  const [hatch, paper] = [[154, 163, 172, 255], [255, 255, 255, 255]];
  const canvas = Object.assign(document.createElement('canvas'), {width: frame.width, height: frame.height});
  const image = new ImageData(frame.width, frame.height);
  const [bottom, top] = frame.range;
  for (let y = 0; y < frame.height; y++) {
    const row = firstFrom(map.edges, frame.up.value(top - (top - bottom) * (y + 0.5) / frame.height)) - 1;
    for (let x = 0; x < frame.width; x++) {
      const value = columns[x]?.[row] ?? NaN;
      const colour = Number.isNaN(value)
        ? (x + y) % 8 === 0 ? hatch : paper
        : colours[Math.round(colourFraction(map.palette, value / limit) * (colours.length - 1))];
      image.data.set(colour, 4 * (y * frame.width + x));
    }
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
  return {canvas, limit};
}

/** The shapes of the colour bar, at the given distance from the left. */
function colourBar(map, frame, shades, limit, left) {
  const shares = {power: [0, 0.25, 1], unit: [0, 0.5, 1], diverging: [-1, 0, 1]}[map.palette];
  const colorStops = shades.map((color, index) => ({offset: index / (shades.length - 1), color}));
  const text = (words, more) => ({type: 'text', silent: true, ...more, style: {
    text: words, fill: '#1f2429', font: '12px sans-serif', verticalAlign: 'middle', ...more.style}});
  return [
    {
      type: 'rect',
      shape: {x: left, y: frame.top, width: 12, height: frame.height},
      style: {fill: {type: 'linear', x: 0, y: 1, x2: 0, y2: 0, colorStops}},
    },
    ...shares.map(share => text(digits(share * limit, 2), {
      x: left + 16, y: frame.top + frame.height * (1 - colourFraction(map.palette, share))})),
    text(map.name, {
      x: left + 78, y: frame.top + frame.height / 2, rotation: Math.PI / 2,
      style: {align: 'center', width: frame.height, overflow: 'truncate'}}),
  ];
}

/** The cell under a point, in words. */
function mapReading(map, x, y) {
  const rows = map.edges.length - 1;
  const row = firstFrom(map.edges, y) - 1;
  const value = row >= 0 && row < rows ? map.cells[nearest(map.x, x) * rows + row] : NaN;
  return {row, text: `${map.name}: ${Number.isFinite(value) ? digits(value, 3) : 'missing'}`};
}
