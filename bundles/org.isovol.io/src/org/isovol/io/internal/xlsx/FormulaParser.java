package org.isovol.io.internal.xlsx;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Limit;
import org.isovol.model.Numbers;
import org.isovol.model.Units;

/**
 * Works out a plain formula by recursive descent: numbers, texts, references, + - * / ^ % &amp;, and a few functions. A
 * value is a Double or a String, which is empty for an empty cell. Anything else throws {@link
 * IllegalArgumentException}.
 */
final class FormulaParser {
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern TEXT = Pattern.compile("(?:\"[^\"]*+\")++");
    private static final Pattern FUNCTION = Pattern.compile("(?:_xlfn\\.)?([A-Za-z]+)\\(");
    private static final Pattern REFERENCE = Pattern.compile(
            "(" + FormulaReferences.SHEET + ")?(\\$?[A-Za-z]{1,3}\\$?\\d{1,7}(?::\\$?[A-Za-z]{1,3}\\$?\\d{1,7})?)");

    /** No plain formula is longer, and the length bounds the depth of the recursion. */
    private static final int LONGEST = 200;

    private static final double DAY = 24 * Units.HOUR;

    private final String formula;
    private final BiFunction<String, CellRange, List<Object>> cells;
    private int at;

    private FormulaParser(String formula, BiFunction<String, CellRange, List<Object>> cells) {
        this.formula = formula;
        this.cells = cells;
    }

    /**
     * The formula's value.
     *
     * @param cells gives the values in a range of a sheet, whose name is empty for the formula's own
     */
    static Object value(String formula, BiFunction<String, CellRange, List<Object>> cells) {
        require(formula.length() <= LONGEST);
        FormulaParser parser = new FormulaParser(formula.strip(), cells);
        parser.takes('=');
        Object value = single(parser.concatenation());
        require(parser.at == parser.formula.length() && !(value instanceof Double number && !Double.isFinite(number)));
        return value;
    }

    private static void require(boolean plain) {
        if (!plain) {
            throw new IllegalArgumentException("not a plain formula");
        }
    }

    private Object concatenation() {
        Object value = sum();
        while (takes('&')) {
            value = text(value) + text(sum());
            require(text(value).length() <= Limit.NAME_LENGTH.most());
        }
        return value;
    }

    private Object sum() {
        Object value = product();
        for (boolean plus = takes('+'); plus || takes('-'); plus = takes('+')) {
            value = number(value) + (plus ? 1 : -1) * number(product());
        }
        return value;
    }

    private Object product() {
        Object value = power();
        for (boolean times = takes('*'); times || takes('/'); times = takes('*')) {
            value = times ? number(value) * number(power()) : number(value) / number(power());
        }
        return value;
    }

    /** In a spreadsheet the sign binds more tightly than the power, and powers go from left to right. */
    private Object power() {
        Object value = signed();
        while (takes('^')) {
            value = Math.pow(number(value), number(signed()));
        }
        return value;
    }

    private Object signed() {
        if (takes('-')) {
            return -number(signed());
        }
        Object value = takes('+') ? signed() : operand();
        return takes('%') ? (Object) (number(value) / 100) : value;
    }

    private Object operand() {
        if (takes('(')) {
            Object value = concatenation();
            require(takes(')'));
            return value;
        }
        return match(FUNCTION)
                .map(name -> call(name.group(1).toUpperCase(Locale.ROOT), arguments()))
                .or(() -> match(REFERENCE)
                        .map(found -> cells.apply(
                                FormulaReferences.sheetName(Objects.requireNonNullElse(found.group(1), "")),
                                CellRange.of(found.group(2)))))
                .or(() -> match(NUMBER).map(found -> Double.valueOf(found.group())))
                .or(() -> match(TEXT)
                        .map(found -> found.group().replaceAll("^\"|\"$", "").replace("\"\"", "\"")))
                .orElseThrow(() -> new IllegalArgumentException("not a plain formula"));
    }

    private List<Object> arguments() {
        List<Object> arguments = new ArrayList<>();
        do {
            arguments.add(concatenation());
        } while (takes(','));
        require(takes(')'));
        return arguments;
    }

    private static Object call(String function, List<Object> arguments) {
        IntToDoubleFunction argument = i -> number(arguments.get(i));
        return switch (function + "/" + arguments.size()) {
            case "ROUND/2" ->
                BigDecimal.valueOf(argument.applyAsDouble(0))
                        .setScale((int) Math.clamp(argument.applyAsDouble(1), -20, 20), RoundingMode.HALF_UP)
                        .doubleValue();
            case "ABS/1" -> Math.abs(argument.applyAsDouble(0));
            case "INT/1" -> Math.floor(argument.applyAsDouble(0));
            case "VALUE/1" -> argument.applyAsDouble(0);
            case "MOD/2" ->
                argument.applyAsDouble(0)
                        - argument.applyAsDouble(1) * Math.floor(argument.applyAsDouble(0) / argument.applyAsDouble(1));
            case "TIME/3" ->
                ((int) argument.applyAsDouble(0) * Units.HOUR
                                + (int) argument.applyAsDouble(1) * Units.MINUTE
                                + (int) argument.applyAsDouble(2))
                        / DAY;
            case "TRIM/1" -> text(arguments.getFirst()).strip().replaceAll(" +", " ");
            default -> ofAll(function, arguments);
        };
    }

    /** A function of any number of arguments. Text in a range does not count as a number. */
    private static Object ofAll(String function, List<Object> arguments) {
        DoubleSummaryStatistics numbers = arguments.stream()
                .flatMap(argument -> argument instanceof List<?> range
                        ? range.stream().filter(Double.class::isInstance)
                        : Stream.of(argument))
                .filter(value -> !function.startsWith("CONCAT"))
                .mapToDouble(FormulaParser::number)
                .summaryStatistics();
        return switch (function) {
            case "CONCAT", "CONCATENATE" ->
                arguments.stream().map(FormulaParser::text).collect(Collectors.joining());
            case "SUM" -> numbers.getSum();
            case "AVERAGE" -> numbers.getSum() / numbers.getCount();
            case "MIN" -> numbers.getMin();
            case "MAX" -> numbers.getMax();
            default -> throw new IllegalArgumentException(function + " is not a plain function");
        };
    }

    private static Object single(Object value) {
        if (value instanceof List<?> range) {
            require(range.size() <= 1);
            return range.isEmpty() ? "" : range.getFirst();
        }
        return value;
    }

    private static double number(Object value) {
        if (single(value) instanceof Double number) {
            return number;
        }
        String text = text(value).strip();
        require(text.isEmpty() || NUMBER.matcher(text.replaceFirst("^-", "")).matches());
        return text.isEmpty() ? 0 : Double.parseDouble(text);
    }

    private static String text(Object value) {
        return single(value) instanceof Double number
                ? Numbers.plain(number)
                : single(value).toString();
    }

    /** Passes over spaces, and then over the character if it is next. */
    private boolean takes(char next) {
        while (formula.startsWith(" ", at)) {
            at++;
        }
        boolean found = at < formula.length() && formula.charAt(at) == next;
        at += found ? 1 : 0;
        return found;
    }

    private Optional<MatchResult> match(Pattern token) {
        Matcher found = token.matcher(formula).region(at, formula.length());
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        at = found.end();
        return Optional.of(found);
    }
}
