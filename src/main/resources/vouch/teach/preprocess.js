// The steps of preprocessing: decompositions, broken triangles and merges.

/** The values a and b of one variable, with p of a second and q of a third. */
function triangle({ a, b, p, q }) {
  const places = { a: [260, 35], b: [260, 215], p: [70, 125], q: [450, 125] };
  const edge = (from, to, kind) =>
    svg("line", { class: kind, x1: places[from][0], y1: places[from][1], x2: places[to][0], y2: places[to][1] });
  const vertex = ([key, label]) => svg("g", { transform: `translate(${places[key].join(" ")})` },
    svg("title", {}, label), svg("rect", { x: -66, y: -17, width: 132, height: 34, rx: 17 }), svg("text", {}, clip(label, 13)));
  return [svg("svg", { class: "graph triangle", viewBox: "0 0 520 250", role: "img", "aria-label": "A broken triangle" },
    edge("p", "q", ""), edge("p", "b", ""), edge("q", "a", ""), edge("p", "a", "forbidden"), edge("q", "b", "forbidden"),
    Object.entries({ a, b, p, q }).map(vertex)),
  html("p.aside", "A solid line joins values that go together, and a dotted line values that do not.")];
}

/** A table, then the tables that it is the join of. */
function relations(tables) {
  return html("div.relations", tables.map((table, i) => [i === 0 ? "" : html("span.sign", i === 1 ? "=" : "⋈"), rowsOf(table, false)]));
}

function showSlide(slide) {
  put("slide", html("h3", slide.headline), html("p", slide.text), relations(slide.tables), slide.triangle ? triangle(slide.triangle) : "");
  showContracts("slide-contracts", slide.contracts);
}
