package org.millrace.config;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.millrace.api.OptionFlag;
import org.millrace.api.OptionSpec;
import org.millrace.api.OptionType;

/** Converts and checks values. Typed ones go by way of their text, so every route gets the same verdict. */
public final class OptionValues {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_NUMBER = 400;

    private OptionValues() {}

    /** Returns a value as the Java type of its option. */
    public static Object convert(OptionSpec spec, Object value) throws BadValueException {
        if (spec.multiple()) {
            return severalChoices(spec, value);
        }
        if (asList(value) != null) {
            throw refusal(spec, value, "is a list");
        }
        String text = value.toString();
        return switch (spec.type()) {
            case INT, LONG -> wholeNumber(spec, text);
            case FLOAT, DOUBLE -> realNumber(spec, text);
            case BOOL, BUTTON -> truth(spec, text);
            case STRING -> string(spec, text);
            case FILE_OPEN, FILE_SAVE, DIRECTORY -> path(spec, text);
            case LIST -> choice(spec, text);
        };
    }

    /** Whether an option's value is kept in Configuration Admin and on disk. */
    public static boolean isStored(OptionSpec spec) {
        return spec.type() != OptionType.BUTTON && !spec.has(OptionFlag.READ_ONLY) && !spec.has(OptionFlag.NOTIFY_ONLY);
    }

    /** The elements of a collection or an array, or null for a single value. */
    static @Nullable List<Object> asList(Object value) {
        if (value instanceof Collection<?> several) {
            return new ArrayList<>(several);
        }
        if (!value.getClass().isArray()) {
            return null;
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> Array.get(value, i))
                .toList();
    }

    private static Object wholeNumber(OptionSpec spec, String text) throws BadValueException {
        BigDecimal number = decimal(spec, text);
        if (number.compareTo(BigDecimal.valueOf(spec.min().longValue())) < 0
                || number.compareTo(BigDecimal.valueOf(spec.max().longValue())) > 0) {
            throw refusal(spec, text, "is out of range");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw refusal(spec, text, "is not a whole number");
        }
        if (spec.type() == OptionType.INT) {
            return number.intValue();
        }
        return number.longValue();
    }

    private static Object realNumber(OptionSpec spec, String text) throws BadValueException {
        String digits = decimal(spec, text).toString();
        Number number =
                spec.type() == OptionType.FLOAT ? (Number) Float.valueOf(digits) : (Number) Double.valueOf(digits);
        if (number.doubleValue() < spec.min().doubleValue()
                || number.doubleValue() > spec.max().doubleValue()) {
            throw refusal(spec, text, "is out of range");
        }
        return number;
    }

    private static BigDecimal decimal(OptionSpec spec, String text) throws BadValueException {
        if (text.length() > LONGEST_NUMBER) {
            throw refusal(spec, text, "is too long for a number");
        }
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException notANumber) {
            throw refusal(
                    spec, text, text.contains(",") ? "is not a number (write it without a comma)" : "is not a number");
        }
    }

    private static Boolean truth(OptionSpec spec, String text) throws BadValueException {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw refusal(spec, text, "is not a truth value");
        };
    }

    private static String string(OptionSpec spec, String text) throws BadValueException {
        int length = text.codePointCount(0, text.length());
        if (length < spec.min().intValue() || length > spec.max().intValue()) {
            throw refusal(spec, text, "has " + length + " characters");
        }
        return text;
    }

    private static String path(OptionSpec spec, String text) throws BadValueException {
        try {
            String name = Path.of(text).toString().toLowerCase(Locale.ROOT);
            if (text.isEmpty()
                    || spec.extensions().isEmpty()
                    || spec.extensions().stream().anyMatch(e -> name.endsWith("." + e.toLowerCase(Locale.ROOT)))) {
                return text;
            }
        } catch (InvalidPathException invalid) {
            throw refusal(spec, text, "is not a path (" + invalid.getReason() + ")");
        }
        throw refusal(spec, text, "has the wrong extension");
    }

    private static String choice(OptionSpec spec, String text) throws BadValueException {
        if (spec.choices().contains(text)) {
            return text;
        }
        return spec.choices().stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(spec, text, "is not a choice"));
    }

    private static List<String> severalChoices(OptionSpec spec, Object value) throws BadValueException {
        List<?> parts = asList(value);
        if (parts == null) {
            String text = value.toString();
            // Metatype wants each choice to be valid as it stands, also one with a comma.
            List<String> split = spec.choices().contains(text) ? List.of(text) : List.of(text.split(",", -1));
            parts = text.isBlank() ? List.of() : split;
        }
        Set<String> chosen = new LinkedHashSet<>();
        for (Object part : parts) {
            chosen.add(choice(spec, String.valueOf(part)));
        }
        return List.copyOf(chosen);
    }

    private static BadValueException refusal(OptionSpec spec, Object value, String cause) {
        String text = Objects.requireNonNullElse(asList(value), value).toString();
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        String quoted = "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
        return new BadValueException(
                "option " + spec.name() + ": " + quoted + " " + cause + "; it takes " + range(spec));
    }

    static String range(OptionSpec spec) {
        return switch (spec.type()) {
            case INT, LONG, FLOAT, DOUBLE ->
                (plain(spec.min()) + " to " + plain(spec.max()) + " " + spec.unit()).strip();
            case BOOL, BUTTON -> "true or false";
            case STRING -> spec.min() + " to " + spec.max() + " characters";
            case LIST -> (spec.multiple() ? "any of " : "one of ") + String.join(", ", spec.choices());
            case DIRECTORY -> "a directory";
            case FILE_OPEN, FILE_SAVE ->
                spec.extensions().isEmpty() ? "a file" : "a file ending in ." + String.join(" or .", spec.extensions());
        };
    }

    private static String plain(Number limit) {
        String text = limit.toString();
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
