package vouch.audit.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import vouch.audit.cases.Specimen;
import vouch.format.Format;

/** The texts in the folder of a finding: the instance, the right output, and the solver's standard output and error. */
public record Evidence(Format format, String instance, String expected, String actual, String errors) {
    public static Evidence read(Path folder, Finding finding) throws IOException {
        Format format;
        try {
            format = Format.valueOf(finding.format().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            throw new IOException(folder.resolve(Store.FINDING) + ": unknown format '" + Words.visible(finding.format()) + "'", unknown);
        }
        return new Evidence(format, Store.text(folder.resolve("instance" + Specimen.extension(format))),
                Store.text(folder.resolve("expected.txt")), Store.text(folder.resolve("actual.txt")),
                Store.text(folder.resolve("errors.txt")));
    }

    String fileName() {
        return "instance" + Specimen.extension(format);
    }

    /** The description comes last, since a folder counts as a finding once it has one. */
    void write(Path folder, Finding finding) throws IOException {
        Files.createDirectories(folder);
        Store.write(folder.resolve(fileName()), instance);
        Store.write(folder.resolve("expected.txt"), expected);
        Store.write(folder.resolve("actual.txt"), actual);
        Store.write(folder.resolve("errors.txt"), errors);
        Store.write(folder.resolve("repeat.sh"), "#!/bin/sh\n# Relative paths start from the folder in which the audit was run.\n"
                + "instance=\"$(dirname -- \"$0\")/" + fileName() + "\"\nexec " + Words.joined(finding.command(), "\"$instance\"") + "\n");
        boolean unused = folder.resolve("repeat.sh").toFile().setExecutable(true);
        Store.write(folder.resolve("report.md"), Markdown.report(finding, this));
        Store.write(folder.resolve(Store.FINDING), Store.json(finding));
    }
}
