package org.isovol.structure.internal.models;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes maps, lists, arrays, texts and numbers as JSON. A model's numbers need no more than seven digits. */
public final class JsonText {
    private static final MathContext DIGITS = new MathContext(7);

    private JsonText() {}

    public static byte[] bytes(Map<String, Object> root) {
        return (text(root, "\n") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Two levels are spread over lines; what lies deeper stays on one. */
    private static String text(Object value, String indent) {
        String inner = indent.isEmpty() || indent.length() > 3 ? "" : indent + "  ";
        String end = inner.isEmpty() ? "" : indent;
        return switch (value) {
            case Map<?, ?> map ->
                map.entrySet().stream()
                        .map(entry -> inner + text(entry.getKey(), "") + ": " + text(entry.getValue(), inner))
                        .collect(Collectors.joining(",", "{", end + "}"));
            case List<?> list ->
                list.stream().map(item -> inner + text(item, inner)).collect(Collectors.joining(",", "[", end + "]"));
            case double[] numbers ->
                Arrays.stream(numbers).mapToObj(number -> text(number, "")).collect(Collectors.joining(",", "[", "]"));
            case Double number -> {
                BigDecimal rounded = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
                yield rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
            }
            case Integer number -> number.toString();
            default -> quoted(value.toString());
        };
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> c < ' '
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : (c == '"' || c == '\\' ? "\\" : "") + (char) c)
                .collect(Collectors.joining("", "\"", "\""));
    }
}
