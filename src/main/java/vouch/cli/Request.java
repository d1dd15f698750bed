package vouch.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Run;
import vouch.solve.RunListener;
import vouch.solve.Solver;
import vouch.solve.Status;

/** How a command wants its {@link Job} done. */
interface Request {
    Solver solver(Model model);

    Goal goal();

    /** The file to write a certificate to. */
    @Nullable String certificate();

    boolean wantsCore();

    /** The file that holds a solution to start from. */
    default @Nullable String hint() {
        return null;
    }

    /** The exit code of an answer. */
    default int exit(Status status) {
        return 0;
    }

    /** Begins a run on an instance, which was read from this file. */
    default Run start(Console console, String file, Instance instance, RunListener listener) throws IOException {
        String hint = hint();
        if (hint != null) {
            HintFile.read(console, hint, instance).forEach(instance.model()::hint);
        }
        Solver solver = solver(instance.model()).listener(listener);
        String name = certificate();
        if (name == null) {
            return solver.start(goal());
        }
        try {
            if (name.equals("-")) {
                throw new IOException("--certificate needs a file, as standard output has the answer");
            }
            if (OutputFile.isSameFile(Path.of(name), Path.of(file.equals("-") && console.isSystem() ? "/dev/stdin" : file))) {
                throw new IOException(name + ": cannot be written: that would replace the problem that is being read");
            }
            return solver.certificate(Path.of(name)).start(goal());
        } catch (IllegalStateException | InvalidPathException impossible) {
            throw new IOException("--certificate: " + impossible.getMessage(), impossible);
        }
    }

    /** Why the run was cut short, the notes of its result, and what was asked for but is missing. */
    default List<String> notes(Result result, @Nullable String why, boolean cutOff) {
        Set<String> notes = new LinkedHashSet<>(why == null ? List.of() : List.of(why));
        notes.addAll(result.notes());
        if (cutOff && certificate() != null) {
            notes.add("no certificate was written, as the run was cut off");
        }
        if (wantsCore() && result.solution().isPresent()) {
            notes.add("there is a solution, so there is no core");
        }
        return List.copyOf(notes);
    }
}
