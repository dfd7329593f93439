// The service worker. It shows pushes, and a plain page when the network is gone. It caches nothing.
declare const self: ServiceWorkerGlobalScope;

/** The server writes this above the script. */
declare const site: { offlinePage: string; icon: string };

self.addEventListener("install", () => self.skipWaiting());

self.addEventListener("activate", (event) => {
  // The browser then asks for a page while this worker is still waking up.
  event.waitUntil(Promise.all([self.registration.navigationPreload?.enable(), self.clients.claim()]));
});

self.addEventListener("fetch", (event) => {
  if (event.request.mode === "navigate" && event.request.method === "GET") {
    event.respondWith(pageFor(event));
  }
});

self.addEventListener("push", (event) => {
  const { title, body, url } = event.data?.json() ?? {};

  // A notification replaces an older one with the same tag, and `renotify` has it make a sound all the same.
  const options = { body, icon: site.icon, tag: url, renotify: true, data: url };
  event.waitUntil(self.registration.showNotification(title, options));
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(open(new URL(event.notification.data, self.location.href).href));
});

async function pageFor(event: FetchEvent) {
  try {
    const preloaded: Response | undefined = await event.preloadResponse;
    if (preloaded) {
      return preloaded;
    }
    return await fetch(event.request);
  } catch {
    return new Response(site.offlinePage, { status: 503, headers: { "Content-Type": "text/html; charset=utf-8" } });
  }
}

async function open(url: string) {
  const pages = await self.clients.matchAll({ type: "window" });
  const page = pages.find((one) => one.url === url);
  await (page ? page.focus() : self.clients.openWindow(url));
}

export {};
