package prove.source;

/** A word or symbol of a source file. {@code jml} says that it stands in a JML comment. */
public record Token(String text, int start, boolean jml) {
    public int end() {
        return start + text.length();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isName() {
        return Character.isJavaIdentifierStart(text.charAt(0));
    }

    /** How this token changes the depth of brackets. */
    public int nesting() {
        return switch (text) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }
}
