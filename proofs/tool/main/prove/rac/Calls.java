package prove.rac;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prove.rac.Contracts.Case;
import prove.source.Method;

/** Calls a method from a specification. A real method is run. A model method's result is read off its contract. */
final class Calls {
    private static final Expr RESULT = Expr.of(Expr.NAME, Env.RESULT);

    /** {@code left == right} holds where the guards do, for all values of {@code variable} if there is one. */
    private record Equation(String variable, List<Expr> guards, Expr left, Expr right) {
    }

    private final Evaluator evaluator;
    private final Names names;
    private final Env caller;

    Calls(Evaluator evaluator, Env caller) {
        this.evaluator = evaluator;
        this.caller = caller;
        names = evaluator.names();
    }

    /** A {@code Class} as the receiver stands for its static methods. */
    Object call(Object receiver, String name, List<Object> arguments) {
        Class<?> type = receiver instanceof Class<?> named ? named : receiver.getClass();
        Names.Callees callees = names.callees(type, name, arguments.size());
        List<Method> models = callees.models();
        if (models.isEmpty()) {
            Unknown unknown = Unknown.firstAmong(arguments);
            return unknown != null ? unknown : run(callees.real(), receiver, name, arguments);
        }
        return models.size() == 1 ? model(models.get(0), receiver, arguments) : new Unknown(name + " is overloaded");
    }

    private Object run(List<java.lang.reflect.Method> overloads, Object receiver, String name, List<Object> arguments) {
        for (java.lang.reflect.Method method : overloads) {
            Class<?>[] types = method.getParameterTypes();
            Object[] actual = arguments.toArray();
            boolean onNumbers = Modifier.isStatic(method.getModifiers());
            for (int i = 0; i < actual.length; i++) {
                onNumbers &= types[i].isPrimitive();
                if (types[i] == int.class && actual[i] instanceof Long number) {
                    actual[i] = Math.toIntExact(number);
                }
            }
            if (!onNumbers && caller.heap() != Heap.NOW) {
                return new Unknown(name + " cannot be run in an earlier state");
            }
            try {
                return Heap.widen(method.invoke(receiver, actual));
            } catch (ReflectiveOperationException e) {
                return new Unknown(name + " threw an exception");
            } catch (IllegalArgumentException e) {
                // The arguments are those of another overload.
                continue;
            }
        }
        return new Unknown(name + " cannot be called");
    }

    private Object model(Method method, Object receiver, List<Object> arguments) {
        if (method.simpleName().equals("at") && method.owner().name().equals("Witness")) {
            return arguments.get(0) instanceof Long variable ? (Object) names.witness(variable) : arguments.get(0);
        }
        Map<String, Object> variables = new HashMap<>(receiver instanceof Class<?> ? Map.of() : Map.of(Env.THIS, receiver));
        for (int i = 0; i < arguments.size(); i++) {
            variables.put(method.parameters().get(i), arguments.get(i));
        }
        Env env = new Env(method.owner(), variables, caller.heap(), caller.heap());
        List<Equation> equations = new ArrayList<>();
        for (Case specCase : names.contracts().cases(method)) {
            // Outside its precondition a method's result is arbitrary, so its definition is as good a value as any.
            boolean applies = specCase.olds().isEmpty() && specCase.declarer() == method && specCase.requires().stream()
                    .map(check -> evaluator.evaluate(check.expr, env)).noneMatch(Boolean.FALSE::equals);
            if (applies) {
                specCase.ensures().forEach(check -> collect(check.expr, "", List.of(), equations));
            }
        }
        for (Equation equation : equations) {
            if (equation.left().equals(RESULT) && equation.variable().isEmpty() && holds(evaluator, equation.guards(), env)) {
                return evaluator.evaluate(equation.right(), env);
            }
        }
        if (arguments.size() == 2 && arguments.get(0) instanceof GhostMap map && arguments.get(1) instanceof Long index) {
            return map.get(evaluator, method.simpleName(), index);
        }
        equations.removeIf(equation -> indexOf(equation.left()).isEmpty());
        if (equations.isEmpty()) {
            Unknown unknown = Unknown.firstAmong(arguments);
            return unknown != null ? unknown : new Unknown("the contract of " + method.name() + " does not say how to compute it");
        }
        Env frozen = method.has("heap_free") || env.heap() != Heap.NOW ? env : env.on(evaluator.snapshot(variables.values()));
        return (GhostMap) (later, function, index) -> entry(later, equations, frozen, function, index);
    }

    private static void collect(Expr expr, String variable, List<Expr> guards, List<Equation> equations) {
        if (expr.is("&&")) {
            expr.operands().forEach(operand -> collect(operand, variable, guards, equations));
        } else if (expr.is("==>") || expr.is("\\forall") && variable.isEmpty()) {
            List<Expr> more = new ArrayList<>(guards);
            more.add(expr.operand(0));
            collect(expr.operand(1), expr.is("==>") ? variable : expr.name(), more, equations);
        } else if (expr.is("==") || expr.is("<==>")) {
            equations.add(new Equation(variable, guards, expr.operand(0), expr.operand(1)));
        } else if (expr.equals(RESULT)) {
            equations.add(new Equation(variable, guards, expr, Expr.TRUE));
        }
    }

    /** The i of {@code \result[i]} or {@code item(\result, i)}. */
    private static Optional<Expr> indexOf(Expr left) {
        int count = left.operands().size();
        boolean reads = left.is(Expr.INDEX) || left.is(Expr.CALL) && count == 3;
        return reads && left.operand(count - 2).equals(RESULT) ? Optional.of(left.operand(count - 1)) : Optional.empty();
    }

    private static Object entry(Evaluator evaluator, List<Equation> equations, Env env, String function, long index) {
        for (Equation equation : equations) {
            Env inner = env.with(equation.variable(), index);
            if (function.equals(equation.left().is(Expr.INDEX) ? Expr.INDEX : equation.left().name())
                    && Long.valueOf(index).equals(evaluator.evaluate(indexOf(equation.left()).orElseThrow(), inner))
                    && holds(evaluator, equation.guards(), inner)) {
                return evaluator.evaluate(equation.right(), inner);
            }
        }
        return GhostMap.UNDEFINED;
    }

    private static boolean holds(Evaluator evaluator, List<Expr> guards, Env env) {
        return guards.stream().allMatch(guard -> Boolean.TRUE.equals(evaluator.evaluate(guard, env)));
    }
}
