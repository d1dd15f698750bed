// The view of one step of a run. It only replays what was recorded: nothing here solves.

const ALGORITHMS = ["AC3", "AC2001", "HAC"];
const prepared = new Map();

/** The tree of a run, and the listed domains after each step. Steps that change none share one object. */
function prepare(run) {
  if (!prepared.has(run)) {
    const start = Object.fromEntries(run.variables.map(listed => [listed.variable, listed.domain]));
    const domains = [];
    for (const { kind, from, detail } of run.steps) {
      const before = domains[from] ?? start;
      const changes = (kind === "REMOVE" || kind === "CHILD") && detail.variable in start;
      domains.push(changes ? { ...before, [detail.variable]: detail.domain } : before);
    }
    prepared.set(run, { domains, tree: treeOf(run) });
  }
  return prepared.get(run);
}

function roleOf(variable, { kind, detail }) {
  if (variable === detail.variable) {
    return kind === "DEQUEUE" ? "against" : "subject";
  }
  return variable === detail.against ? "against" : "";
}

function showNetwork(encoding, step, domains) {
  const figure = byId(`figure-${encoding}`);
  const picture = figure.querySelector("svg").cloneNode(true);
  for (const vertex of picture.querySelectorAll("[data-vertex]")) {
    const variable = Number(vertex.dataset.vertex);
    vertex.classList.add(...[roleOf(variable, step), domains[variable].size === 0 ? "wiped" : ""].filter(Boolean));
  }
  const ends = [step.detail.variable, step.detail.against].sort((a, b) => a - b);
  picture.querySelector(`[data-edge="${ends.join("-")}"]`)?.classList.add("active");
  put("picture", picture, figure.querySelector(".part")?.cloneNode(true) ?? "");
}

function domainRow(listed, run, step, now, before) {
  const role = roleOf(listed.variable, step);
  const values = listed.values.map((value, i) => chip(value, now.live[i] === "1" ? "" : before.live[i] === "1" ? "going" : "gone"));
  return html(`tr.${role}`, html("td.mark", { subject: "▶", against: "◆" }[role] ?? ""),
    fill(html("th"), { title: `${run.names[listed.variable]} ${listed.scope}` }, [run.names[listed.variable], html("small", listed.scope)]),
    html("td.values", values, more(now.size - now.live.replaceAll("0", "").length)), html("td.intervals", now.intervals));
}

function showDomains(run, step, now, before) {
  const rows = run.variables.map(listed => domainRow(listed, run, step, now[listed.variable], before[listed.variable]));
  const left = run.variableCount - run.variables.length;
  const { scrollTop } = byId("domains");
  const panel = put("domains", html("table", rows), left > 0 ? html("p.part", `Cut: ${count(left, "more variable")} not listed.`) : "");
  panel.scrollTop = scrollTop;
  for (const row of [panel.querySelector(".against"), panel.querySelector(".subject")].filter(Boolean)) {
    reveal(panel, row);
  }
}

/** A bar for each algorithm, in proportion to the most that any of them makes in the whole run. */
function meters(run, at, chosen) {
  const most = Math.max(1, ...ALGORITHMS.map(algorithm => run.checks[algorithm].at(-1)));
  return html("div.meters", ALGORITHMS.map(algorithm => {
    const totals = run.checks[algorithm];
    const style = algorithm === chosen ? "chosen" : "";
    const bar = html(`div.bar.${style}`);
    bar.style.width = `${100 * totals[at] / most}%`;
    return [html(`span.${style}`, algorithm), html("div", bar), html(`span.number.total.${style}`, number(totals[at])),
      chosen ? html("span.number.aside", `+${number(totals[at] - (totals[at - 1] ?? 0))}`) : ""];
  }));
}

const cutNotice = run => `This run is cut after ${count(run.steps.length, "step")}, and the search is not finished: ${run.cut}.`;

function showRun(encoding, algorithm, at, go) {
  const run = data.runs[encoding];
  const reasons = data.reasons[encoding];
  const { domains, tree } = prepare(run);
  const step = run.steps[at];
  put("cut", run.cut ? cutNotice(run) : "").hidden = !run.cut;
  showStory(step, run);
  showNetwork(encoding, step, domains[at]);
  showTree(tree, at, step.node, go);
  put("queue", step.queued === 0 ? html("span.aside", "empty") : step.queue.map(variable => chip(run.names[variable])),
    more(step.queued - step.queue.length));
  showDomains(run, step, domains[at], domains[step.from] ?? domains[at]);
  const [first, ...rest] = reasons.steps[step.kind];
  showContracts("contracts", [first, ...("against" in step.detail ? reasons.revisions[algorithm] : []), ...rest]);
  put("meters", meters(run, at, algorithm));
}
