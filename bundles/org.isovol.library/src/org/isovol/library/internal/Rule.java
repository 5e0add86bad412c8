package org.isovol.library.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One rewriting of a name.
 *
 * @param hints texts of which a name must hold one for the pattern to match, or start with it where it starts with
 *     "^". Looking for them first is many times quicker than trying the pattern, which large libraries need.
 */
record Rule(List<String> hints, UnaryOperator<String> rewrite) {

    /** The hints are separated by "|". */
    static Rule of(String hints, String pattern, String replacement) {
        Pattern compiled = Pattern.compile(pattern);
        return new Rule(
                List.of(hints.split("\\|")), name -> compiled.matcher(name).replaceAll(replacement));
    }

    static Rule literal(String text, String replacement) {
        return new Rule(List.of(text), name -> name.replace(text, replacement));
    }

    static String apply(List<Rule> rules, String name) {
        String text = name;
        for (Rule rule : rules) {
            if (rule.mayMatch(text)) {
                text = rule.rewrite.apply(text);
            }
        }
        return text;
    }

    private boolean mayMatch(String name) {
        for (int i = 0; i < hints.size(); i++) {
            String hint = hints.get(i);
            if (hint.startsWith("^") ? name.regionMatches(0, hint, 1, hint.length() - 1) : name.contains(hint)) {
                return true;
            }
        }
        return false;
    }
}
