'use strict';
// Reads what Scene and PackedNumbers write.

async function unpackScene(packed) {
  const bytes = Uint8Array.from(atob(packed), letter => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const scene = JSON.parse(await new Response(stream).text());
  for (const layer of scene.panels.flatMap(panel => panel.layers.concat(panel.side?.layers ?? []))) {
    for (const [name, member] of Object.entries(layer)) {
      if (member?.origin !== undefined) {
        layer[name] = unpackNumbers(member);
      }
    }
  }
  return scene;
}

function unpackNumbers({origin, unit, steps, values}) {
  let reached = 0;
  return steps
    ? Float64Array.from(steps, step => origin + unit * (reached += step))
    : Float64Array.from(values, value => value === null ? NaN : origin + value);
}

/** The index of the first ascending position that is not below the given one. */
function firstFrom(positions, position) {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = positions[middle] < position ? [middle + 1, high] : [low, middle];
  }
  return low;
}

function nearest(positions, position) {
  const above = Math.min(positions.length - 1, firstFrom(positions, position));
  return above > 0 && position - positions[above - 1] < positions[above] - position ? above - 1 : above;
}
