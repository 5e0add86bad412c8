package org.isovol.library.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The derivatisation that a name tells of. Metabolite libraries give a derivative its parent's CAS number and
 * InChIKey, so equal numbers alone do not make two entries one compound.
 *
 * @param tag such as "2tms"; empty where the name has none
 * @param silicon whether the name tells of silicon in any way
 */
record Derivative(String tag, boolean silicon) {
    private static final Pattern TAG =
            Pattern.compile("(?<![a-z])(?:(\\d+|[nx])[ -]?)?(tms|tbdms|meox|tfa|pfp|hfb)(?![a-z])");
    private static final Pattern SILICON = Pattern.compile("sil[ayo]|tms|tbdms");

    static Derivative of(String name) {
        String text = name.toLowerCase(Locale.ROOT);
        Set<String> groups = new TreeSet<>();
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            groups.add(Objects.requireNonNullElse(tag.group(1), "1") + tag.group(2));
        }
        return new Derivative(String.join(",", groups), SILICON.matcher(text).find());
    }

    /** A systematic silyl name does not say how many groups it has, so it goes with any count. */
    boolean agrees(Derivative other) {
        boolean systematic = silicon && (tag.isEmpty() || other.tag.isEmpty());
        return silicon == other.silicon && (systematic || tag.equals(other.tag));
    }
}
