package vouch.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The value of a flag such as {@code --time-limit}. */
final class Seconds {
    static final String RULE = "--time-limit must be a number of seconds, 0 or more";

    /** A class, because two like lambdas of one of picocli's interfaces crash JDK 17 as it makes the launcher's archive. */
    static final class Converter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return parse(text);
            } catch (NumberFormatException problem) {
                throw new TypeConversionException("'" + text + "' is not a number of seconds");
            }
        }
    }

    private Seconds() { }

    /** Java would take the last letter of {@code 1d} for a type, and so a day for a second. */
    static double parse(String text) {
        double seconds = Double.parseDouble(text);
        String word = text.trim();
        if ("dDfF".indexOf(word.charAt(word.length() - 1)) >= 0) {
            throw new NumberFormatException(text);
        }
        return seconds;
    }

    static boolean isLimit(double seconds) {
        return seconds >= 0;
    }

    static void requireLimit(double seconds, CommandSpec command) {
        if (!isLimit(seconds)) {
            throw new ParameterException(command.commandLine(), RULE);
        }
    }

    /** An infinite limit becomes the longest. */
    static long nanos(double seconds) {
        return (long) (seconds * 1e9);
    }
}
