// Finding one's way in a page: the place in the contents, folded parts, and print.
(() => {
  const links = [...document.querySelectorAll(".contents a")];
  const targetOf = (hash) => {
    try {
      return document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return null;
    }
  };
  const targets = links.map((link) => targetOf(link.hash));

  let current;
  function markPlace() {
    const passed = targets.findLastIndex((target) => target?.offsetParent && target.getBoundingClientRect().top < innerHeight / 4);
    const link = links[Math.max(passed, 0)];
    if (link === current) return;
    current?.removeAttribute("aria-current");
    current?.closest(".contents > ol > li").classList.remove("open");
    link.setAttribute("aria-current", "location");
    link.closest(".contents > ol > li").classList.add("open");
    current = link;
  }
  if (links.length) {
    addEventListener("scroll", markPlace, { passive: true });
    markPlace();
  }

  function unfoldTarget() {
    const target = targetOf(location.hash);
    const folded = target?.closest("details:not([open])");
    if (!folded) return;
    folded.open = true;
    target.scrollIntoView();
  }
  addEventListener("hashchange", unfoldTarget);
  unfoldTarget();

  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded = [...document.querySelectorAll("details:not([open], .screen-only)")];
    for (const details of unfolded) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of unfolded) details.open = false;
  });
  // The foot of each printed sheet names the document.
  document.documentElement.style.setProperty("--running-title", `"${CSS.escape(document.title)}"`);
})();
