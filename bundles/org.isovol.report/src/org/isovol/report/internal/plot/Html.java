package org.isovol.report.internal.plot;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.report.internal.UserText;

/** Markup in which every text is escaped unless it is markup already. */
public final class Html {
    private static final String SLOT = "{}";

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    public static Html text(String text) {
        StringBuilder markup = new StringBuilder(text.length());
        escape(text, markup);
        return new Html(markup.toString());
    }

    private static void escape(String text, StringBuilder markup) {
        String clean = UserText.clean(text);
        for (int i = 0; i < clean.length(); i++) {
            char letter = clean.charAt(i);
            switch (letter) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                case '\'' -> markup.append("&#39;");
                case '\r' -> markup.append(' ');
                default -> markup.append(letter);
            }
        }
    }

    /**
     * Fills each {@code {}} of a template that the program wrote. Values that are {@code Html} go in as they are; all
     * others are escaped.
     */
    public static Html of(String template, Object... values) {
        StringBuilder markup = new StringBuilder(2 * template.length());
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf(SLOT, from);
            if (slot < 0) {
                throw new IllegalArgumentException("the template takes fewer than " + values.length + " values");
            }
            markup.append(template, from, slot);
            if (value instanceof Html html) {
                markup.append(html.markup);
            } else {
                escape(String.valueOf(value), markup);
            }
            from = slot + SLOT.length();
        }
        if (template.indexOf(SLOT, from) >= 0) {
            throw new IllegalArgumentException("the template takes more than " + values.length + " values");
        }
        return new Html(markup.append(template, from, template.length()).toString());
    }

    public static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::toString).collect(Collectors.joining("\n")));
    }

    public static Html empty() {
        return new Html("");
    }

    /** Markup that the program wrote, as it is. */
    public static Html trusted(String markup) {
        return new Html(markup);
    }

    @Override
    public String toString() {
        return markup;
    }
}
