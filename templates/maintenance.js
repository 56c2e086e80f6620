// The filters of the site's maintenance page. The choice is kept in the address, so that it can be sent to someone.
(() => {
  const form = document.querySelector(".plan-filters");
  if (!form) return;
  const status = document.querySelector(".plan-status");
  const menus = [...form.elements];
  const tenths = new Intl.NumberFormat("en-GB", { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const small = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 1 });
  const hours = (value) => `${(value > 0 && value < 0.1 ? small : tenths).format(value)}\u00a0h`;
  const count = (n, noun) => `${n.toLocaleString("en-GB")} ${noun}${n === 1 ? "" : "s"}`;

  const plans = [...document.querySelectorAll(".plans > section")].map((section) => ({
    section,
    path: section.dataset.plant,
    firstMonth: Number(section.dataset.firstMonth),
    tasks: [...section.querySelectorAll("tbody tr")].map((row) => ({ row, yearly: Number(row.lastElementChild.dataset.v), month: null })),
  }));

  // Gives a task's hours in a month of its plan, or in the whole plan for null, and shows only those dates.
  // Gives null if it is not due then.
  function showMonth(task, month) {
    const { labour = 0, jobs = "" } = task.row.dataset;
    const due = month === null ? 1 : Number(jobs.split(" ")[month]);
    if (!due) return null;
    const total = month === null ? task.yearly : due * labour;
    if (task.month !== month) {
      task.month = month;
      for (const dates of task.row.querySelectorAll("[data-month]")) dates.hidden = month !== null && Number(dates.dataset.month) !== month;
      if (labour) Object.assign(task.row.lastElementChild, { textContent: hours(total) }).dataset.v = total;
    }
    return total;
  }

  function apply() {
    const { plant, trade, month } = Object.fromEntries(menus.map((menu) => [menu.name, menu.value]));
    const [year, monthOfYear] = month.split("-").map(Number);
    const found = { tasks: 0, plants: 0, hours: 0, undated: 0 };
    for (const plan of plans) {
      const chosen = !plant || (plant.endsWith("/") ? plan.path.startsWith(plant) : plan.path === plant);
      const before = found.tasks;
      if (chosen && month && Number.isNaN(plan.firstMonth)) found.undated++;
      for (const task of chosen ? plan.tasks : []) {
        const wanted = !trade || task.row.dataset.trade === trade;
        const total = wanted ? showMonth(task, month ? 12 * year + monthOfYear - 1 - plan.firstMonth : null) : null;
        task.row.hidden = total === null;
        if (total === null) continue;
        found.tasks++;
        found.hours += total;
      }
      plan.section.hidden = found.tasks === before;
      if (found.tasks > before) found.plants++;
    }
    describe(found);
  }

  function describe(found) {
    const choices = menus.filter((menu) => menu.value).map((menu) => menu.selectedOptions[0].text);
    const labour = found.hours ? `, with ${hours(found.hours)} of labour` : "";
    const result = found.tasks ? `${count(found.tasks, "task")} in ${count(found.plants, "plant")}${labour}.` : "no tasks.";
    const undated = found.undated ? ` This leaves out ${count(found.undated, "plant")} with no dates.` : "";
    status.textContent = choices.length ? `${choices.join(", ")}: ${result}${undated}` : "";
  }

  form.addEventListener("change", () => {
    apply();
    const address = new URL(location.href);
    address.search = new URLSearchParams(menus.filter((menu) => menu.value).map((menu) => [menu.name, menu.value]));
    history.replaceState(null, "", address);
  });

  const asked = new URLSearchParams(location.search);
  for (const menu of menus) {
    const value = asked.get(menu.name);
    if ([...menu.options].some((option) => option.value === value)) menu.value = value;
  }
  // On a step back, a browser may restore the menus without an event.
  addEventListener("pageshow", () => {
    if (menus.some((menu) => menu.value)) apply();
  });
})();
