const QUICK_UPLOAD = 1000;

/**
 * Like `fetch`, but an upload that takes over a second tells how far it has come. Only XMLHttpRequest knows that, and asking it
 * would make a request to another site need a preflight, so that one tells only that it is under way.
 */
export async function upload(url: URL, init: RequestInit, tell: (share?: number) => void): Promise<Response> {
  let share: number | undefined;
  let isSlow = false;
  const timer = setTimeout(() => ((isSlow = true), tell(share)), QUICK_UPLOAD);
  const request = new XMLHttpRequest();
  try {
    if (url.origin !== location.origin) return await fetch(url, init);
    await new Promise((resolve, reject) => {
      request.open(init.method!, url);
      request.setRequestHeader('Accept', 'application/json');
      request.responseType = 'blob';
      request.upload.onprogress = ({ loaded, total }) => {
        share = loaded / total;
        if (isSlow) tell(share);
      };
      request.onload = resolve;
      request.onerror = () => reject(new TypeError('The upload failed'));
      init.signal!.onabort = () => (request.abort(), reject(init.signal!.reason as Error));
      request.send(init.body as FormData);
    });
  } finally {
    clearTimeout(timer);
  }

  const { status, responseURL } = request;
  const headers = [...request.getAllResponseHeaders().matchAll(/(.+?): (.*)/g)].map(
    ([, name, value]): [string, string] => [name!, value!],
  );
  const response = new Response(/^(20[45]|304)/.test(String(status)) ? null : (request.response as Blob), {
    status,
    headers,
  });
  const redirected = responseURL !== url.href.split('#')[0];
  return Object.defineProperties(response, { url: { value: responseURL }, redirected: { value: redirected } });
}
