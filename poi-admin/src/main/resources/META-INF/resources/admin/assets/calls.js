// What a page's script asks of the server: see the class Call.
const Calls = (() => {
  'use strict';
  const LONG_SIDE = 1600;
  const TAKEN_AS_THEY_ARE = ['image/jpeg', 'image/png', 'image/gif'];
  const MAX_BYTES = 30 * 1024 * 1024;
  const TOO_LARGE = 'The file is larger than 30 MB; scale it down, or save it as JPEG.';
  // On a weak signal a request can hang for good. The allowance is for a sender of 10 kB/s.
  const patienceMillis = body => 30_000 + (body?.size ?? 0) / 10;

  /** Its kind is "refused", which trying again will not cure, or "login", "server" or "offline". */
  class Failure extends Error {
    constructor(kind, message) {
      super(message);
      this.kind = kind;
    }
  }

  /** The body is a file, or anything to send as JSON. */
  async function send(call, city, body = {}) {
    const isFile = body instanceof Blob;
    let response;
    let answer;
    try {
      response = await fetch(`${location.pathname}?${new URLSearchParams({ city, call })}`, {
        method: 'POST',
        headers: { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' },
        body: isFile ? body : JSON.stringify(body),
        signal: AbortSignal.timeout(Math.ceil(patienceMillis(body))),
      });
      if (response.headers.get('Content-Type')?.startsWith('application/json')) answer = await response.json();
    } catch {
      throw new Failure('offline', 'There is no connection.');
    }
    if (response.url.includes('/admin/login')) throw new Failure('login', 'You have been logged out.');
    if (!response.ok || !answer) throw new Failure('server', 'The server cannot take this just now.');
    if (answer.refused) throw new Failure('refused', answer.refused);
    return answer;
  }

  /** As a JPEG of the size that the server keeps, or as it is if this browser cannot read it. */
  async function shrunk(file) {
    const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    try {
      await image.decode();
      const scale = Math.min(1, LONG_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
      const [width, height] = [image.naturalWidth, image.naturalHeight].map(side => Math.max(1, Math.round(side * scale)));
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const pen = Object.assign(canvas.getContext('2d'), { fillStyle: '#fff', imageSmoothingQuality: 'high' });
      pen.fillRect(0, 0, width, height);
      pen.drawImage(image, 0, 0, width, height);
      return await new Promise(done => canvas.toBlob(done, 'image/jpeg', 0.92)) ?? file;
    } catch {
      return file;
    } finally {
      URL.revokeObjectURL(image.src);
    }
  }

  /** Resolves to the picture's address. What the server does not take, the browser may be able to convert. */
  async function sendPicture(city, file) {
    if (TAKEN_AS_THEY_ARE.includes(file.type) && file.size <= MAX_BYTES) {
      try {
        return (await send('picture', city, file)).url;
      } catch (failure) {
        // A browser would show a damaged file in part, and so hide the damage.
        if (failure.kind !== 'refused' || failure.message.includes('damaged')) throw failure;
      }
    }
    const converted = await shrunk(file);
    if (converted.size > MAX_BYTES) throw new Failure('refused', TOO_LARGE);
    return (await send('picture', city, converted)).url;
  }

  return { send, sendPicture, shrunk, MAX_BYTES, TOO_LARGE };
})();
