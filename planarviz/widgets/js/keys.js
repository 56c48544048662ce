// Unpacks what planarviz.draw.motion packed: numbers and points that change with time.

// A row of numbers at each of some times. Between two of them it moves in a straight line.
export class Keys {
  constructor([times, rows]) {
    [this.times, this.rows] = [times, rows];
  }

  at(time) {
    const { times, rows } = this, after = times.findIndex((each) => each > time);
    if (after <= 0) return rows.at(after);
    const share = (time - times[after - 1]) / (times[after] - times[after - 1]);
    return mixed(rows[after - 1], rows[after], share);
  }
}

export function mixed(a, b, share) {
  const row = a.slice();
  for (let i = 0; i < row.length; i++) row[i] += share * (b[i] - a[i]);
  return row;
}

async function integersIn(text) {
  if (Array.isArray(text)) return Int32Array.from(text);
  const packed = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer()), count = bytes.length / 4;
  return new Int32Array(count).map((_, i) => {
    const unsigned = bytes[i] | bytes[count + i] << 8 | bytes[2 * count + i] << 16 |
      bytes[3 * count + i] << 24;
    return (unsigned >>> 1) ^ -(unsigned & 1);
  });
}

// Each row has x, y and z by turns.
async function cloudOf({ times, origin, grain, differences }) {
  const integers = await integersIn(differences),
    count = integers.length / (origin.length * times.length);
  const rows = times.map(() => new Float64Array(3 * count));
  let next = 0;
  origin.forEach((low, axis) => {
    const sums = new Int32Array(count);
    for (const row of rows) {
      for (let point = 0, change = 0; point < count; point++) {
        sums[point] += change += integers[next++];
        row[3 * point + axis] = low + grain * sums[point];
      }
    }
  });
  return new Keys([times, rows]);
}

async function trackOf(packed) {
  let [number, start] = [0, 0];
  const numbers = (await integersIn(packed.parts)).map((difference) => (number += difference));
  const sizes = [...await integersIn(packed.sizes)];
  return {
    ...packed,
    parts: sizes.map((size) => numbers.subarray(start, start += size)),
    used: Int32Array.from(new Set(numbers)),
    opacity: new Keys(packed.opacity),
    progress: packed.progress && new Keys(packed.progress),
    offset: packed.offset && new Keys(packed.offset),
  };
}

export async function unpacked(viewport) {
  return {
    ...viewport,
    spin: new Keys(viewport.spin),
    tilt: new Keys(viewport.tilt),
    framing: new Keys(viewport.framing),
    clouds: await Promise.all(viewport.clouds.map(cloudOf)),
    tracks: await Promise.all(viewport.tracks.map(trackOf)),
  };
}
