import { Trouble } from './feedback.js';

/** Where the walker is. It is asked for only when they press a button. */
export const locate = () => new Promise((resolve, reject) => {
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => resolve({ lat: coords.latitude, lon: coords.longitude }),
    () => reject(new Trouble('trouble.location')),
    { enableHighAccuracy: true, timeout: 15_000, maximumAge: 30_000 });
});

/** Reports each position as { lat, lon, accuracy } while a walk is on show. Returns the function that ends that. */
export function watch(onFix, onRefusal) {
  const id = navigator.geolocation.watchPosition(
    ({ coords }) => onFix({ lat: coords.latitude, lon: coords.longitude, accuracy: coords.accuracy }),
    error => error.code === error.PERMISSION_DENIED && onRefusal(),
    { enableHighAccuracy: true, maximumAge: 5000 });
  return () => navigator.geolocation.clearWatch(id);
}
