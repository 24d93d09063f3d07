/** The [lat, lon] pairs of an encoded polyline of precision 5. */
export function decode(text) {
  const points = [];
  let at = 0;
  function step() {
    let bits = 0;
    for (let shift = 0, chunk = 32; chunk >= 32; shift += 5) {
      chunk = text.charCodeAt(at++) - 63;
      bits |= (chunk & 31) << shift;
    }
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  }
  for (let lat = 0, lon = 0; at < text.length;) {
    lat += step();
    lon += step();
    points.push([lat / 1e5, lon / 1e5]);
  }
  return points;
}
