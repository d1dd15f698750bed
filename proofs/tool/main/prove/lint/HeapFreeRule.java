package prove.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.ArrayType;
import prove.source.Method;
import prove.source.Program;
import prove.source.Scope;
import prove.source.Token;

/** The prover takes a {@code heap_free} method for a function of its arguments, and does not check that it is one. */
final class HeapFreeRule {
    private final Program program;
    private final Lint lint;

    HeapFreeRule(Program program, Lint lint) {
        this.program = program;
        this.lint = lint;
    }

    void check() {
        for (Method method : program.methods()) {
            if (program.isMarked(method, "heap_free")) {
                firstRead(method, new HashSet<>()).ifPresent(token -> lint.refuse(method.file(), token.start(), "heap_free",
                        method.name() + " reads the heap through '" + token.text() + "'"));
            }
        }
    }

    private Optional<Token> firstRead(Method method, Set<Method> seen) {
        if (!seen.add(method)) {
            return Optional.empty();
        }
        Scope scope = new Scope(program, method);
        List<Token> tokens = method.file().tokens(method.start(), method.end());
        for (int at = 0; at + 2 < tokens.size(); at++) {
            boolean element = tokens.get(at + 1).is("[") && !tokens.get(at + 2).is("]")
                    && scope.typeEndingAt(tokens, at).filter(ArrayType.class::isInstance).isPresent();
            boolean field = scope.fieldAt(tokens, at)
                    .filter(read -> read.getConstantValue() == null && read.getKind() != ElementKind.ENUM_CONSTANT).isPresent();
            if (element || field || scope.callAt(tokens, at).stream().anyMatch(callee -> mayRead(callee, seen))) {
                return Optional.of(tokens.get(at));
            }
        }
        return Optional.empty();
    }

    private boolean mayRead(Method callee, Set<Method> seen) {
        return !callee.has("heap_free")
                && (!callee.hasBody() || program.withOverriders(callee).size() > 1 || firstRead(callee, seen).isPresent());
    }
}
