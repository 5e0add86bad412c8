package org.isovol.io.internal.libraries;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells indices on the n-alkane scale from those on others, by their labels and by their size. */
public final class IndexScale {
    /** Lee's scale ends near 600, with the largest aromatics that pass a column. */
    static final double LARGEST_LEE_INDEX = 700;

    /** The series of standards, and the scales that are named after their authors. */
    private static final Pattern OTHER =
            Pattern.compile("\\b(?:lee|fames?|faees?|fiehn|ecl|equivalent chain|mu|methylene"
                    + " units?|pahs?|(?:m?ethyl )?esters?|alkyl ?benzenes?)\\b");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+");
    private static final Pattern ALKANES = Pattern.compile("alkane|kovats|kováts");

    /** In free text the word must stand by one for the index, since Lee is also an author and FAMEs are analytes. */
    private static final String INDEX = "(?:l?ri|rti|index|indices|indexes|retention|scale|type)";

    private static final Pattern NAMES_LEE = Pattern.compile("^lee$|\\blee (?:s )?" + INDEX + "\\b|\\b" + INDEX
            + " (?:\\d+ )*(?:on the |according to |after )?lee\\b(?! et)");
    private static final Pattern NAMES_ESTERS = Pattern.compile("\\b(?:fames?|fiehn) (?:based )?" + INDEX + "\\b|\\b"
            + INDEX + " (?:based on |against |with |using |by |from |relative to )?(?:fames?|fiehn)\\b");

    /** An aromatic ring or a chain of seven carbons puts a compound beyond hexane on any phase, unless fluorinated. */
    private static final Pattern LARGE = Pattern.compile(
            "(?!.*fluoro).*(?:benz|phen|naphth|anthr|fluoren|fluoranth|pyren|chrysen|perylen|picen|coronen|tolu|xylen"
                    + "|inden|indan|indol|quinol|acridin|carbazol|hept|oct|nona|dec[ae]|cosan).*");

    private static final double LEAST_INDEX_OF_LARGE = 560;

    private IndexScale() {}

    /** Lower-case words between single spaces. "LeeRI" and "RI_Lee" are two words. */
    static String words(String text) {
        return BETWEEN_WORDS
                .matcher(text)
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .strip();
    }

    /** Whether a heading, a field's name or a type names another scale than that of the n-alkanes. */
    public static boolean isOther(String label) {
        String words = words(label);
        return OTHER.matcher(words).find() && (words.contains("lee") || !words.contains("alkane"));
    }

    /** Whether a comment or a title speaks of Lee indices. Its record may have an alkane-scale index too. */
    static boolean mentionsLee(String text) {
        return text.toLowerCase(Locale.ROOT).contains("lee")
                && NAMES_LEE.matcher(words(text)).find();
    }

    /** Whether a comment or a title says that the indices were measured against methyl esters. */
    static boolean mentionsEsters(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return (lower.contains("fame") || lower.contains("fiehn"))
                && !ALKANES.matcher(lower).find()
                && (lower.contains("retention ind")
                        || NAMES_ESTERS.matcher(words(text)).find());
    }

    /** Whether a compound of this name cannot have so small an index on the n-alkane scale. */
    public static boolean isTooSmall(String compound, double index) {
        return index < LEAST_INDEX_OF_LARGE
                && LARGE.matcher(compound.toLowerCase(Locale.ROOT)).matches();
    }
}
