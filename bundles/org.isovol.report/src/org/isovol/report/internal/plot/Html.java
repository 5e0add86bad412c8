package org.isovol.report.internal.plot;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup in which every text is escaped unless it is markup already. */
public final class Html {
    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    public static Html text(String text) {
        return new Html(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " "));
    }

    /**
     * Fills each {@code {}} of a template that the program wrote. Values that are {@code Html} go in as they are; all
     * others are escaped.
     */
    public static Html of(String template, Object... values) {
        String[] parts = template.split("\\{}", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException("the template does not take " + values.length + " values");
        }
        StringBuilder markup = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            markup.append(values[i] instanceof Html html ? html : text(String.valueOf(values[i])))
                    .append(parts[i + 1]);
        }
        return new Html(markup.toString());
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
