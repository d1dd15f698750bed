package vouch.audit.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ends a process and all that it started. A child whose parent has exited is no descendant any more, so where there is {@code setsid}
 * each command leads a session of its own, and the members of that session are ended too.
 */
final class Offspring {
    /** More than one, as a process may fork while its family is being ended. */
    private static final int ROUNDS = 20;

    private Offspring() { }

    static void end(ProcessHandle leader) {
        List<ProcessHandle> family = leader.isAlive() ? Stream.concat(Stream.of(leader), leader.descendants()).toList() : List.of();
        family.forEach(ProcessHandle::destroyForcibly);
        for (int round = 0; round < ROUNDS; round++) {
            List<ProcessHandle> rest = ProcessHandle.allProcesses().filter(other -> livesIn(other, leader.pid())).toList();
            if (rest.isEmpty()) {
                return;
            }
            rest.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static boolean livesIn(ProcessHandle process, long session) {
        try {
            String stat = Files.readString(Path.of("/proc", Long.toString(process.pid()), "stat"), StandardCharsets.ISO_8859_1);
            // After the name in brackets come the state, the parent, the group and the session.
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length > 3 && !fields[0].equals("Z") && fields[3].equals(Long.toString(session));
        } catch (IOException goneOrNotLinux) {
            return false;
        }
    }
}
