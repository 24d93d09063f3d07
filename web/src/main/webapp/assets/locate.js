import { Trouble } from './feedback.js';

/** Where the walker is. It is asked for only when they press a button. */
export const locate = () => new Promise((resolve, reject) => {
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => resolve({ lat: coords.latitude, lon: coords.longitude }),
    () => reject(new Trouble('trouble.location')),
    { enableHighAccuracy: true, timeout: 15_000, maximumAge: 30_000 });
});
