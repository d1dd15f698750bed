package prove;

import java.util.ArrayList;
import java.util.List;
import prove.source.Project;

/** Runs Maven with a build folder of its own, so that altered classes never reach the jar. */
public record Maven(Project project, String folder) {
    public boolean run(List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of("mvn", "-B", "-Dquick", "-Dvouch.build=" + project.root().resolve(folder).toAbsolutePath()));
        command.addAll(arguments);
        return Processes.show(command, project.root()) == 0;
    }
}
