# Lesson 8. A SAT solver for DIMACS files, by backtracking. It has one bug.

$1 == "c" { next }
$1 == "%" { exit }
$1 == "p" { variables = $3; clauses = 0; next }
{
    for (i = 1; i <= NF; i++) {
        has[clauses, $i] = 1
        if (i == NF) clauses++
    }
}

# Whether the first n variables already make each literal of some clause false. chosen[x] is x or -x.
function conflict(n,    c, x, hope) {
    for (c = 0; c < clauses; c++) {
        hope = 0
        for (x = 1; x <= variables && !hope; x++) {
            hope = x <= n ? ((c, chosen[x]) in has) : ((c, x) in has) || ((c, -x) in has)
        }
        if (!hope) return 1
    }
    return 0
}

function search(n) {
    if (conflict(n)) return 0
    if (n == variables) return 1
    chosen[n + 1] = -(n + 1)
    if (search(n + 1)) return 1
    chosen[n + 1] = n + 1
    return search(n + 1)
}

END {
    if (search(0)) {
        for (x = 1; x <= variables; x++) line = line " " chosen[x]
        print "s SATISFIABLE\nv" line " 0"
    } else {
        print "s UNSATISFIABLE"
    }
}
