package prove.lint;

/** A place where proved source breaks a rule. */
public record Finding(String path, int line, String rule, String message) {
    @Override
    public String toString() {
        return path + ":" + line + ": [" + rule + "] " + message;
    }
}
