// The search tree, drawn as an outline: a row for each node, indented by its depth, in the order in which the nodes are explored.

const ROW = 27;
const INDENT = 18;
const LETTER = 7.9;

function treeOf(run) {
  const nodes = [];
  run.steps.forEach((step, at) => {
    if (step.kind === "START" || step.kind === "CHILD") {
      const parent = step.kind === "CHILD" ? nodes[run.steps[step.from].node] : null;
      nodes.push({ id: step.node, parent, label: parent ? step.detail.label : "root", born: at, ended: Infinity, children: [],
        x: parent ? parent.x + INDENT : 3 });
      parent?.children.push(nodes.at(-1));
    } else if (step.kind === "FAILURE" || step.kind === "SOLUTION") {
      Object.assign(nodes[step.node], { ended: at, solved: step.kind === "SOLUTION" && !step.detail.empty });
    }
  });
  const outline = [];
  for (const stack = [nodes[0]]; stack.length > 0;) {
    outline.push(stack.pop());
    stack.push(...outline.at(-1).children);
  }
  return outline;
}

function treeNode(node, y, at, current, go) {
  const outcome = node.ended > at ? "" : node.solved ? "solved" : "failed";
  const text = clip(node.label, 24) + ({ solved: " ✓", failed: " ✗" }[outcome] ?? "");
  const group = svg("g", { class: `${outcome} ${node.id === current ? "current" : ""}`, transform: `translate(${node.x} ${y})` },
    svg("title", {}, node.label), svg("rect", { y: -11, width: [...text].length * LETTER + 16, height: 22, rx: 5 }),
    svg("text", { x: 8 }, text));
  group.addEventListener("click", () => go(node.born));
  return group;
}

function showTree(outline, at, current, go) {
  const born = outline.filter(node => node.born <= at);
  const y = new Map(born.map((node, row) => [node, ROW * (row + 0.5)]));
  const width = born.reduce((widest, node) => Math.max(widest, node.x + Math.min(node.label.length, 24) * LETTER + 40), 0);
  const picture = svg("svg", { viewBox: `0 0 ${width} ${ROW * born.length}`, role: "img", "aria-label": "Search tree" },
    born.filter(node => node.parent).map(node => svg("path", { d: `M${node.parent.x + 9} ${y.get(node.parent)}V${y.get(node)}H${node.x}` })),
    born.map(node => treeNode(node, y.get(node), at, current, go)));
  picture.style.width = `${width / 14}rem`;
  const { scrollLeft, scrollTop } = byId("tree");
  put("tree", picture).scrollTo(scrollLeft, scrollTop);
  reveal(byId("tree"), picture.querySelector(".current"));
}
