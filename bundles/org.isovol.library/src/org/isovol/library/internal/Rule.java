package org.isovol.library.internal;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One rewriting of a name.
 *
 * @param hint text without which the pattern cannot match; looking for it first makes large libraries load quickly
 */
record Rule(String hint, Pattern pattern, String replacement) {

    static Rule of(String hint, String pattern, String replacement) {
        return new Rule(hint, Pattern.compile(pattern), replacement);
    }

    static Rule literal(String text, String replacement) {
        return of(text, Pattern.quote(text), replacement);
    }

    static String apply(List<Rule> rules, String name) {
        String text = name;
        for (Rule rule : rules) {
            if (text.contains(rule.hint)) {
                text = rule.pattern.matcher(text).replaceAll(rule.replacement);
            }
        }
        return text;
    }
}
