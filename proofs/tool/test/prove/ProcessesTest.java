package prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProcessesTest {
    @Test
    void aProgramThatFallsSilentIsStoppedLongBeforeItsLimit() {
        List<String> command = List.of("sh", "-c", "echo started; sleep 60; echo ended");
        assertEquals(new Processes.Run(-1, "started\n"),
                Processes.run(command, Map.of(), Path.of("."), Duration.ofHours(1), Duration.ofSeconds(2)));
    }
}
