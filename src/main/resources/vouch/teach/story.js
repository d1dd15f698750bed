// Each kind of step in words: a headline, then what follows it.

function removalLine(removal, against) {
  const lacked = removal.supports === 0
    ? [`goes with no value of ${against}.`]
    : [`needed ${against} ${removal.supports === 1 ? "=" : "to be one of"} `, removal.lacked.map(value => chip(value, "gone")),
      more(removal.supports - removal.lacked.length)];
  return html("li", chip(removal.value, "going"), " ", lacked);
}

const STORIES = {
  START: (step, run) => ["Start from the encoding", html("p",
    `The problem is now ${count(run.variableCount, "variable")} under binary constraints only, and it has lost no solution. `,
    step.queued > 0 ? "No arc has been revised, so every variable waits in the queue. " : "",
    "Step with the buttons, or with ← and →.")],

  DEQUEUE: ({ detail }, { names }) => [`Take ${names[detail.variable]} from the queue`, html("p",
    `No waiting variable has fewer values. Each neighbour of ${names[detail.variable]} is now revised against it.`)],

  KEEP: ({ detail }, { names }) => [`Revise ${names[detail.variable]} against ${names[detail.against]}: no change`, html("p",
    `Each value of ${names[detail.variable]} still has a support: a value of ${names[detail.against]} that goes with it.`)],

  REMOVE: ({ detail }, { names }) => [
    `Revise ${names[detail.variable]} against ${names[detail.against]}: remove ${count(detail.removed, "value")}`,
    html("ul", detail.removals.map(removal => removalLine(removal, names[detail.against])),
      html("li", more(detail.removed - detail.removals.length))),
    html("p", detail.domain.size === 0 ? `${names[detail.variable]} has no value left.`
      : `A value with no support is in no solution. ${names[detail.variable]} is queued, as it may have been a neighbour's support.`)],

  FIXPOINT: () => ["Arc consistent", html("p",
    "The queue is empty, so each value has a support on each arc. This node goes on top of the stack of nodes to explore.")],

  FAILURE: ({ detail }, { names }) => [`✗ Failure: ${names[detail.variable]} has no value`, html("p",
    "Revision never removes a value of a solution, so this node holds no solution. It is dropped.")],

  BRANCH: ({ detail }, { names }) => [`Branch on ${names[detail.variable]}`, html("p",
    `The top node leaves the stack, and the domain of ${names[detail.variable]} is split in two. Each solution lies in just one part. `,
    "A heuristic chose the variable, and the proof holds for any choice.")],

  CHILD: ({ detail }) => [`Try ${detail.label}`, html("p", detail.upper
    ? "The upper part is made arc consistent first. It then waits on the stack, under the lower part."
    : "The lower part starts again from its parent's domains. If it survives, it is explored next.")],

  SOLUTION: ({ detail }) => detail.empty
    ? ["✗ A leaf with no solution", html("p", "The tables are satisfied, but a variable that is in none of them has no value.")]
    : ["✓ Solution", html("div", detail.values.map(value => chip(value, "good"))), html("p",
      "Arc-consistent domains of one value each are a solution. The evaluator has also checked it against the file.")],

  END: (step, run) => {
    const solutions = run.steps.filter(each => each.kind === "SOLUTION" && !each.detail.empty).length;
    return [`Finished: ${solutions === 0 ? "no solution" : count(solutions, "solution")}`, html("p",
      "The stack is empty. Each solution lay in the root, and then in just one child of each node, so it was reported just once.")];
  },
};

function showStory(step, run) {
  const [headline, ...rest] = STORIES[step.kind](step, run);
  const story = put("story", html("h3", headline), rest);
  story.className = `card story ${step.kind}`;
  story.scrollTop = 0;
}
