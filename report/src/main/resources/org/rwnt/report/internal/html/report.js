"use strict";
// The page is complete without this script, which adds the sliders and folds the plans.
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const byId = (id) => document.getElementById(id);
  const ACTIONS = { k: "keep", r: "repair", o: "outsource" };
  const cents = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
  const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
  const costText = (cost) => (cost < 1 ? threeDigits : cents).format(cost).replace(/\.\d$/, "$&0");
  const levelText = (level) => (level < 1e-9 ? "0" : threeDigits.format(level));

  function folding() {
    const plans = all("#plans details");
    const button = byId("unfold");
    button?.addEventListener("click", () => {
      const open = button.textContent.startsWith("Open");
      plans.forEach((plan) => (plan.open = open));
      button.textContent = open ? "Close all plans" : "Open all plans";
    });
    document.addEventListener("click", (event) => {
      const link = event.target.closest?.("a[href^='#plan-']");
      byId(link?.getAttribute("href").slice(1))?.setAttribute("open", "");
    });
    let openedForPrint = [];
    addEventListener("beforeprint", () => {
      openedForPrint = all("details:not([open])");
      openedForPrint.forEach((plan) => (plan.open = true));
    });
    addEventListener("afterprint", () => openedForPrint.forEach((plan) => (plan.open = false)));
  }

  function planCosts(model, levels) {
    return model.fixedCosts.map((fixed, plan) =>
      levels.reduce(
        (sum, level, job) =>
          model.actions[plan][job] === "k" ? sum + level * model.failureCosts[job] : sum,
        fixed,
      ),
    );
  }

  /** Marks the cheapest plans and returns the first. Costs that differ by rounding are equal. */
  function showPlans(costs) {
    const least = Math.min(...costs);
    const cheapest = costs.map((cost) => cost <= least + 1e-9 + 1e-12 * least);
    const best = cheapest.indexOf(true);
    const ties = cheapest.filter(Boolean).length - 1;
    byId("best-plan").textContent = `plan ${best + 1}`;
    byId("best-plan").setAttribute("href", `#plan-${best + 1}`);
    byId("best-cost").textContent = costText(costs[best]);
    byId("ties").textContent =
      ties === 0 ? "" : ties === 1 ? "So does one other plan." : `So do ${ties} other plans.`;
    all(".ranking li").forEach((item, plan) => {
      item.classList.toggle("best", cheapest[plan]);
      item.querySelector("b").textContent = costText(costs[plan]);
    });
    return best;
  }

  function showBudgets(model, levels, preset) {
    const exceeded = all(".limits tr").map((row, i) => {
      const { limit, jobs } = model.budgets[i];
      const used = preset?.used[i] ?? jobs.reduce((sum, job) => sum + levels[job], 0);
      row.querySelector(".used").textContent = cents.format(used);
      return row.classList.toggle("over", used > limit + 1e-7);
    });
    byId("over-budget").hidden = !exceeded.includes(true);
  }

  function sliders(section) {
    const model = JSON.parse(section.dataset.model);
    const rows = all(".sliders label", section);
    const buttons = all(".presets button", section);
    let levels = [];

    function show(preset) {
      const actions = model.actions[showPlans(planCosts(model, levels))];
      showBudgets(model, levels, model.presets[preset]);
      buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === preset));
      rows.forEach((row, job) => {
        const action = row.querySelector(".action");
        row.querySelector("input").value = levels[job];
        row.querySelector(".level").textContent = levelText(levels[job]);
        action.textContent = ACTIONS[actions[job]];
        action.className = `action ${action.textContent}`;
      });
    }

    function choose(preset) {
      levels = [...model.presets[preset].levels];
      show(preset);
    }

    // A preset keeps its exact levels; a hand moves in hundredths.
    function move(job, level) {
      levels[job] = Math.min(1, Math.max(0, Math.round(100 * level) / 100));
      show(-1);
    }

    rows.forEach((row, job) => {
      row.addEventListener("input", (event) => move(job, event.target.valueAsNumber));
    });
    buttons.forEach((button, preset) => button.addEventListener("click", () => choose(preset)));
    choose(0);
  }

  folding();
  all("#what-if").forEach(sliders);
  all(".scripted").forEach((element) => (element.hidden = false));
})();
