package org.isovol.io.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the n-alkanes in a ladder by name: "Decane", "n-decane", "C10", "n-C10", "C10H22", "C10 (Decane)". */
public final class AlkaneNames {
    private static final Pattern FORMULA = Pattern.compile("(?:n-?)?c ?(\\d{1,3})(?:h\\d+| ?\\(.*\\)| .*ane)?");
    private static final List<String> FIRST =
            List.of("meth", "eth", "prop", "but", "pent", "hex", "hept", "oct", "non", "dec", "undec");
    private static final List<String> ONES =
            List.of("", "hen", "do", "tri", "tetra", "penta", "hexa", "hepta", "octa", "nona");
    private static final List<String> TENS = List.of("dec", "cos", "triacont", "tetracont", "pentacont", "hexacont");
    private static final Map<String, Integer> CARBONS = carbons();

    private AlkaneNames() {}

    public static OptionalInt carbonNumber(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("^alkane[ _]|[ _]alkane$", "");
        Matcher formula = FORMULA.matcher(plain);
        if (formula.matches()) {
            return OptionalInt.of(Integer.parseInt(formula.group(1)));
        }
        Integer carbons = CARBONS.get(plain.replaceFirst("^n[- ]", "").replaceFirst(" ?\\(c\\d+\\)$", ""));
        return carbons == null ? OptionalInt.empty() : OptionalInt.of(carbons);
    }

    private static Map<String, Integer> carbons() {
        Map<String, Integer> names =
                new HashMap<>(Map.of("eicosane", 20, "icosane", 20, "heneicosane", 21, "henicosane", 21));
        for (int n = 1; n < 10 * (TENS.size() + 1); n++) {
            names.put((n <= FIRST.size() ? FIRST.get(n - 1) : ONES.get(n % 10) + TENS.get(n / 10 - 1)) + "ane", n);
        }
        return names;
    }
}
