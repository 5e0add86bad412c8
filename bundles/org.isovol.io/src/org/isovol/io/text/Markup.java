package org.isovol.io.text;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes HTML, LaTeX and Markdown out of a heading. Their signs, such as * and $, stay as punctuation. */
final class Markup {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,4})|#x(\\p{XDigit}{1,4})|([a-z]+\\d?));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "sup1", "¹", "sup2", "²", "micro", "µ", "plusmn", "±");

    /** Twice, since a web page that shows markup escapes its entities again. */
    private static final int ESCAPES = 2;

    /** A reference to a footnote: a raised letter such as a, b or c, or anything raised after a closing bracket. */
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?:<sup>|\\\\textsuperscript\\{|\\^\\{?)[a-ce-h](?:, ?[a-h])*(?!\\w)|[ᵃᵇᶜᵉᶠᵍʰ]"
                    + "|(?<=[)\\]]) ?(?:<sup>\\w</sup>|\\$?\\^\\{?\\w|[¹²³⁴-⁹ᵈ])(?=\\W*$)|\\[\\^\\w+]");

    private static final Pattern LINE_BREAK = Pattern.compile("<br ?/?>|\\\\n\\b|\\\\newline");
    private static final Pattern TAG = Pattern.compile("</?[a-z][a-z\\d:]*(?: [^<>]*)?/?>");
    private static final Pattern LINK_TARGET = Pattern.compile("(?<=])\\((?:https?:|#)[^)]*\\)");
    private static final Pattern LATEX_UNIT = Pattern.compile("\\\\(?=(?:second|minute|min|sec)\\b)");
    private static final Pattern LATEX_COMMAND = Pattern.compile("\\\\[a-z]+");

    private Markup() {}

    /** The text as it would be shown. It must be in lower case. */
    static String removed(String heading) {
        String text = heading;
        for (int pass = 0; pass < ESCAPES; pass++) {
            text = ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
        }
        text = FOOTNOTE.matcher(text).replaceAll("");
        text = LINE_BREAK.matcher(text).replaceAll(" ");
        text = TAG.matcher(text).replaceAll("");
        text = LINK_TARGET.matcher(text).replaceAll("");
        text = LATEX_UNIT.matcher(text).replaceAll(" ");
        return LATEX_COMMAND.matcher(text).replaceAll("");
    }

    /** Other named entities are spaces, dashes and signs, none of which counts in a heading. */
    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return ENTITIES.getOrDefault(entity.group(3), " ");
        }
        return Character.toString(
                entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16));
    }
}
