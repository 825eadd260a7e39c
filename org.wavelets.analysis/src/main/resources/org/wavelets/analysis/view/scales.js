'use strict';
// Turns an axis' values into the chart's coordinates, and back into words. The chart library sees only linear
// coordinates of a moderate size, since its own axes fail on very large or very small numbers.

const PADDING = 0.05;

function digits(value, count = 5) {
  const rounded = Number(value.toPrecision(count));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e15) ? rounded.toExponential() : String(rounded);
}

function timeText(seconds) {
  const date = new Date(Math.round(seconds * 1000));
  return Number.isNaN(date.getTime())
    ? digits(seconds)
    : date.toISOString().replace('T', ' ').replace(/(( 00:00)?:00)?\.000Z$|Z$/, '');
}

/** The least and greatest of the finite values, or [Infinity, -Infinity]. */
function extentOf(arrays, convert = value => value) {
  let [low, high] = [Infinity, -Infinity];
  for (const values of arrays) {
    for (const value of values) {
      const converted = convert(value);
      if (Number.isFinite(converted)) {
        low = Math.min(low, converted);
        high = Math.max(high, converted);
      }
    }
  }
  return [low, high];
}

class Scale {
  /** The arrays hold the values that lie on this axis. */
  constructor(axis, arrays) {
    this.axis = axis;
    this.isTime = axis.scale === 'time';
    const [low, high] = extentOf(arrays, Math.log10);
    // Ticks stand at whole powers, and a few decades hold too few of ten.
    this.base = {logarithmic: high - low > 3 ? 10 : 2, period: 2}[axis.scale];
    const size = Math.max(...extentOf(arrays).map(Math.abs));
    const extreme = Number.isFinite(size) && size > 0 && (size < 1e-6 || size > 1e15);
    this.unit = this.isTime ? 1e-3 : extreme ? 10 ** Math.floor(Math.log10(size)) : 1;
  }

  coordinate(value) {
    return this.base ? Math.log(Math.max(value, 0)) / Math.log(this.base) : value / this.unit;
  }

  value(coordinate) {
    return this.base ? this.base ** coordinate : coordinate * this.unit;
  }

  /** A value as the axis reads it, which for periods may be in units of time, or as a frequency. */
  text(value, count) {
    const {factor, reciprocal} = this.axis;
    return this.isTime ? timeText(value) : digits(reciprocal ? 1 / (factor * value) : factor * value, count);
  }

  /** The coordinates that show the values, and as much of the intervals as leaves the values readable. */
  range(values, intervals, padded) {
    const convert = value => this.coordinate(value);
    let [low, high] = extentOf(values, convert);
    const [lowest, highest] = extentOf(intervals, convert);
    const widths = intervals.length === 0 ? [] : Array.from(intervals[0], (lower, i) =>
      convert(intervals[1][i]) - convert(lower)).filter(Number.isFinite).sort((one, other) => one - other);
    const reach = low <= high ? Math.max(high - low, 3 * (widths[(widths.length - 1) >> 1] ?? 0)) : Infinity;
    [low, high] = [
      Math.min(low, low <= high ? Math.max(lowest, low - reach) : lowest),
      Math.max(high, low <= high ? Math.min(highest, high + reach) : highest)];
    low = this.axis.min === null ? low : convert(this.axis.min);
    high = this.axis.max === null ? high : convert(this.axis.max);
    if (!(low <= high)) {
      return [0, 1];
    }
    const margin = low === high ? Math.abs(low) / 10 || 1 : padded * PADDING * (high - low);
    return [low - margin, high + margin];
  }

  /** The chart library's description of the axis. */
  option([min, max], labelled) {
    const whole = this.base && max - min >= 2;
    const count = this.base ? 3 : 13;
    return {
      type: this.isTime ? 'time' : 'value',
      min,
      max,
      minInterval: whole ? 1 : 0,
      axisLine: {show: false},
      axisTick: {show: false},
      splitLine: {show: true, lineStyle: {color: '#e8eaed'}},
      axisLabel: {
        show: labelled,
        color: '#1f2429',
        hideOverlap: true,
        padding: this.isTime ? [0, 8] : 0,
        showMinLabel: Number.isInteger(min) && !this.isTime && Boolean(this.base),
        showMaxLabel: Number.isInteger(max) && !this.isTime && Boolean(this.base),
        formatter: this.isTime
          ? {year: '{yyyy}', month: '{yyyy}-{MM}', day: '{yyyy}-{MM}-{dd}', hour: '{MM}-{dd} {HH}:{mm}'}
          : coordinate => this.text(this.value(coordinate), whole && this.axis.factor === 1 && coordinate >= 0 && coordinate < 24 ? 9 : count),
      },
    };
  }
}
