package org.isovol.ui.internal.help;

import java.net.URI;

/**
 * A place in the manual.
 *
 * @param path of a file, from the root of the project
 * @param anchor of a heading; blank for the top of the page
 */
record PageAddress(String path, String anchor) {
    static final PageAddress CONTENTS = new PageAddress("docs/README.md", "");

    /** Where a relative link on this page leads. */
    PageAddress resolve(String link) {
        String[] parts = link.split("#", 2);
        return new PageAddress(
                parts[0].isEmpty() ? path : URI.create(path).resolve(parts[0]).getPath(),
                parts.length > 1 ? parts[1] : "");
    }

    /** Whether a link leads out of the manual. */
    static boolean isExternal(String link) {
        return link.startsWith("https://") || link.startsWith("http://");
    }
}
