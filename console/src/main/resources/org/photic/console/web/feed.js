// The overview, as the server sends it each second.

const SILENCE = 6000;

/** Calls back with each overview, and with null for as long as none comes. */
export function follow(listener) {
  let source, watchdog;

  function expectMore() {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      listener(null);
      connect();
    }, SILENCE);
  }

  // A hidden tab lets go, since a browser allows only six connections to one server.
  function connect() {
    source?.close();
    clearTimeout(watchdog);
    if (document.hidden) return;
    source = new EventSource("api/events");
    source.addEventListener("overview", (event) => {
      expectMore();
      listener(JSON.parse(event.data));
    });
    source.onerror = () => listener(null);
    expectMore();
  }

  document.addEventListener("visibilitychange", connect);
  connect();
}
