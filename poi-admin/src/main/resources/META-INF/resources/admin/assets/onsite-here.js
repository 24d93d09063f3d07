// Where the editor stands. It leaves the browser only as the position of a place that they add.
const Here = (() => {
  'use strict';
  const METERS_PER_DEGREE = 6_371_000 * Math.PI / 180;
  // A phone that was in a pocket still has its last fix, from somewhere else.
  const FRESH_MILLIS = 60_000;
  let fix = null;
  let trouble = '';
  let watch, listener;

  /** Also wakes a receiver that has fallen asleep. */
  function follow(heard = listener) {
    listener = heard;
    if (!isSecureContext || !navigator.geolocation) {
      trouble = 'Browsers tell your position only to an https address. You can still find places by name.';
      return;
    }
    trouble = '';
    navigator.geolocation.clearWatch(watch);
    watch = navigator.geolocation.watchPosition(({ coords }) => {
      fix = { lat: coords.latitude, lon: coords.longitude, accuracy: Math.ceil(coords.accuracy), at: Date.now() };
      trouble = '';
      listener();
    }, ({ code, PERMISSION_DENIED }) => {
      if (code === PERMISSION_DENIED) {
        fix = null;
        trouble = 'Location is blocked. Allow it in the browser’s settings for this site, or find places by name.';
      } else {
        trouble = 'Your phone finds no position just now. Step into the open, or find places by name.';
      }
      listener();
    }, { enableHighAccuracy: true, maximumAge: 5000 });
  }

  const meters = (a, b) => METERS_PER_DEGREE * Math.hypot(b.lat - a.lat, (b.lon - a.lon) * Math.cos((a.lat + b.lat) * Math.PI / 360));
  const length = m => (m < 999.5 ? `${Math.round(m)} m` : `${(m / 1000).toFixed(m < 10_000 ? 1 : 0)} km`);

  return {
    follow,
    meters,
    length,
    get last() { return fix; },
    get fresh() { return fix && Date.now() - fix.at < FRESH_MILLIS ? fix : null; },
    get trouble() { return trouble; },
    get words() { return trouble || (fix ? `Your position is good to ±${length(fix.accuracy)}.` : 'Finding where you are…'); },
  };
})();
