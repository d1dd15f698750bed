# Shortens what OpenJML says to a verdict for each method, then each complaint with the line of source that it points at.

quoting {
    sub(/^ +/, "")
    complaints = complaints "         " place ": " $0 "\n"
    quoting = 0
    next
}

/^Starting proof of / {
    name = $4
    sub(/\(.*/, "", name)
    parts = split(name, part, ".")
    name = part[parts] == part[parts - 1] ? "new " part[parts] : part[parts]
    complaints = reason = feasible = infeasible = ""
}

/Feasibility check.* at program exit : OK/ { feasible = 1 }
/Feasibility check.* : infeasible/ { infeasible = 1 }

/: verify: / && !infeasible {
    place = $0
    sub(/: verify: .*/, "", place)
    sub(/.*\//, "", place)
    if (match($0, /cannot establish an assertion \([A-Za-z]+/)) {
        reason = ": " substr($0, RSTART + 31, RLENGTH - 31)
    } else if (reason == "") {
        reason = ": the prover gave up"
    }
    quoting = 1
}

# An error, or a clause that OpenJML drops with a mere note, leaves nothing proved.
/error: |(Note|warning): (Not impl|Exception|NOT IMPL)/ && !/: verify: / {
    print
    broken = 1
}

/^Completed proof of / {
    tried++
    if (infeasible) {
        print "VACUOUS  " name ": no run that meets the precondition reaches the end"
    } else if (/ - no warnings/ && feasible && !broken) {
        print "proved   " name
        proved++
    } else {
        printf "FAILED   %s%s\n%s", name, reason == "" ? ": the prover gave up" : reason, complaints
    }
    fflush()
}

END {
    if (!tried && !broken) {
        print "verify: no method was tried. Check the method's name, and that the class is named as its file; RAW=1 shows more."
    }
    exit broken || !tried ? 2 : proved < tried
}
