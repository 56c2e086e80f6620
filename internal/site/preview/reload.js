// Asks the preview for news until the site changes, and then reloads the page or shows the errors.
(() => {
  const { site } = document.currentScript.dataset;
  let { build } = document.currentScript.dataset;
  const errors = document.getElementById("millwright-errors");

  // A browser allows six connections to one host, so only the tabs in view hold one open.
  let request = new AbortController();
  document.addEventListener("visibilitychange", () => request.abort());
  const pause = () => new Promise((resume) => {
    setTimeout(resume, 1000);
    document.addEventListener("visibilitychange", resume, { once: true });
  });

  async function listen() {
    for (;;) {
      request = new AbortController();
      try {
        const after = document.hidden ? "now" : build;
        const response = await fetch(`/.millwright/news?after=${after}`, { signal: request.signal });
        const news = await response.json();
        if (news.site !== site) return location.reload();
        if (news.build !== build) {
          build = news.build;
          errors.querySelector("pre").textContent = news.errors;
          errors.hidden = !news.errors;
          errors.open = true;
        }
        if (document.hidden) await pause();
      } catch (error) {
        if (error.name !== "AbortError") await pause(); // the preview may be restarting
      }
    }
  }
  listen();
})();
