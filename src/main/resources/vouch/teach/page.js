// Which view and step are shown, and the buttons and keys that change them. The address keeps both, so that a step can be linked to.

const slides = data.slides;
const hasRuns = "HIDDEN" in data.runs;
const VIEWS = [hasRuns && "run", "encodings", hasRuns && "checks", slides.length && "preprocess"].filter(Boolean);
const QUIET = ["DEQUEUE", "KEEP"];
const place = {
  view: slides.length ? "preprocess" : VIEWS[0],
  encoding: data.settings.encoding in data.runs ? data.settings.encoding : "HIDDEN",
  algorithm: data.settings.algorithm,
  at: { HIDDEN: 0, DUAL: 0, DOUBLE: 0, preprocess: 0 },
};

const track = () => place.view === "preprocess" ? "preprocess" : place.encoding;
const steps = () => place.view === "preprocess" ? slides : data.runs[place.encoding]?.steps ?? [];
const position = () => place.at[track()];
const isStepped = () => place.view === "run" || place.view === "preprocess";
const within = at => Math.max(0, Math.min(steps().length - 1, at));

function go(at) {
  place.at[track()] = within(at);
  show();
}

/** Passes over the steps that change no domain. */
function leap(direction) {
  let at = position() + direction;
  while (QUIET.includes(steps()[at]?.kind)) {
    at += direction;
  }
  go(at);
}

const MOVES = {
  "first": () => go(0),
  "leap-back": () => leap(-1),
  "back": () => go(position() - 1),
  "next": () => go(position() + 1),
  "leap": () => leap(1),
  "last": () => go(Infinity),
};
const KEYS = { Home: "first", End: "last", ArrowLeft: "back", ArrowRight: "next", PageUp: "back", PageDown: "next" };
const SHIFTED = { ArrowLeft: "leap-back", ArrowRight: "leap" };

function show() {
  VIEWS.forEach(view => byId(view).hidden = view !== place.view);
  for (const key of ["view", "encoding", "algorithm"]) {
    document.querySelectorAll(`[data-${key}]`).forEach(button => button.setAttribute("aria-pressed", button.dataset[key] === place[key]));
  }
  byId("controls").hidden = !isStepped();
  byId("choices").hidden = place.view !== "run";
  const at = position();
  Object.assign(byId("slider"), { max: steps().length, value: at + 1 });
  put("position", `Step ${number(at + 1)} of ${number(steps().length)}`);
  Object.keys(MOVES).forEach((id, i) => byId(id).disabled = at === (i < 3 ? 0 : steps().length - 1));
  if (place.view === "run") {
    showRun(place.encoding, place.algorithm, at, go);
  } else if (place.view === "preprocess") {
    showSlide(slides[at]);
  }
  remember();
}

/** Browsers ration changes of address, so it is written only once the reader pauses. */
function remember() {
  clearTimeout(remember.timer);
  const address = `#${[place.view, place.encoding, place.algorithm, position() + 1].join("-").toLowerCase()}`;
  remember.timer = setTimeout(() => history.replaceState(null, "", address), 300);
}

function recall() {
  const [view, encoding, algorithm, step] = location.hash.slice(1).split("-").map((word, i) => i === 0 ? word : word.toUpperCase());
  place.view = VIEWS.includes(view) ? view : place.view;
  place.encoding = encoding in data.runs ? encoding : place.encoding;
  place.algorithm = ALGORITHMS.includes(algorithm) ? algorithm : place.algorithm;
  go((parseInt(step, 10) || 1) - 1);
}

function start() {
  const button = (key, value, label) => fill(html("button", label), { [`data-${key}`]: value }, []);
  put("encoding", Object.keys(data.runs).map(encoding => button("encoding", encoding, encoding.toLowerCase())));
  put("algorithm", ALGORITHMS.map(algorithm => button("algorithm", algorithm, algorithm)));
  put("notes", data.notes.map(note => html("p.note", note)));
  document.querySelectorAll("[data-view]").forEach(tab => tab.hidden = !VIEWS.includes(tab.dataset.view));
  showTables();
  showChecks();
  for (const key of ["view", "encoding", "algorithm"]) {
    document.querySelectorAll(`[data-${key}]`).forEach(each => each.addEventListener("click", () => {
      place[key] = each.dataset[key];
      show();
    }));
  }
  Object.entries(MOVES).forEach(([id, move]) => byId(id).addEventListener("click", move));
  byId("slider").addEventListener("input", event => go(event.target.valueAsNumber - 1));
  addEventListener("keydown", event => {
    const move = (event.shiftKey ? SHIFTED : KEYS)[event.key];
    if (move && isStepped() && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      MOVES[move]();
    }
  });
  addEventListener("hashchange", recall);
  recall();
}

start();
