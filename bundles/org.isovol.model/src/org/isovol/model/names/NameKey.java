package org.isovol.model.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isovol.model.cache.RecentCache;

/**
 * A name in a canonical form, which is equal for different spellings of one compound. It is for comparing only, and may
 * change between releases.
 *
 * @param skeleton the name without stereo descriptors, and with its derivative and its isotope label
 * @param stereo its stereo descriptors, as far as they change retention
 * @param handed whether the name was that of one enantiomer, or of the racemate
 * @param variant which of the compound's peaks it names
 */
public record NameKey(String skeleton, String stereo, boolean handed, String variant) {
    private static final String STEM =
            "((?:cyclo)?(?:prop|but|pent|hex|hept|oct|non|(?:un|do|tri|tetra|penta|hexa|hepta"
                    + "|octa|nona)?(?:dec|cos)|(?:hen)?eicos))";
    private static final Pattern GREEK = Pattern.compile(Spelling.GREEK + "|\\?");
    private static final String LOCANTS = "(\\d+(?:,\\d+)*+)";
    private static final String START = "(?<![a-z])";
    private static final String ACID = "(?=ate|ic-acid)";
    private static final String BENZENES =
            "(?=[a-z]+?(?:phenol|toluene|benzaldehyde|aniline|anisole|benzoic|acetophenone"
                    + "|styrene)(?:-acid)?$)(?!di|tri)";

    private static final List<RewriteRule> BEFORE_STEREO = List.of(
            RewriteRule.of("(h)", "(?<=\\d)\\(h\\)", "h"),
            RewriteRule.of("1,1'-biphenyl", "\\(1,1'-biphenyl\\)|-?1,1'-biphenyl", "biphenyl"),
            RewriteRule.of("dioxin", "-?dibenzo-?(?:p|\\(b,e\\)-?\\(1,4\\)|1,4)-?dioxin", "dibenzodioxin"),
            RewriteRule.of("ole", START + "ole" + ACID, "(z)-9-octadeceno"),
            RewriteRule.of("elaid", START + "elaid" + ACID, "(e)-9-octadeceno"),
            RewriteRule.of("palmitole", START + "palmitole" + ACID, "(z)-9-hexadeceno"),
            RewriteRule.of("linole", START + "linole" + ACID, "(z,z)-9,12-octadecadieno"),
            RewriteRule.of("eruc", START + "eruc" + ACID, "(z)-13-docoseno"),
            RewriteRule.of("ic-acid-", "ic-acid-(?=[-a-z\\d]+ester)", "ic-acid,"),
            RewriteRule.of("ethylphenyl-", "(?<![^,])(m?ethylphenyl)-(?=[a-z]+(?:ate|ester)|ester)", "($1)-"));

    private static final List<RewriteRule> SYNONYMOUS_WORDS = List.of(
            RewriteRule.literal("sulph", "sulf"),
            RewriteRule.of("icos", "(?<!e)icos", "eicos"),
            RewriteRule.of("amyl", "(?<!cinn)amyl", "pentyl"),
            RewriteRule.of("butyr", "(?<!iso)butyr(?=ic|ate)", "butano"),
            RewriteRule.of("isobutyr", "isobutyr(?=ic|ate)", "2-methylpropano"),
            RewriteRule.of("valer", "(?<!iso)valer(?=ic|ate)", "pentano"),
            RewriteRule.of("isovaler", "isovaler(?=ic|ate)", "3-methylbutano"),
            RewriteRule.of("propion", "propion(?=ic|ate)", "propano"),
            RewriteRule.of("capro", "(?<!iso)capro(?:(ic)|(ate))", "hexano$1$2"),
            RewriteRule.of("capr", "capryl(?=ic|ate)", "octano"),
            RewriteRule.of("capr", "capr(?=ic|ate)", "decano"),
            RewriteRule.of("laur", "laur(?=ic|ate)", "dodecano"),
            RewriteRule.of("myrist", "(?<!iso)myrist(?=ic-|ate)", "tetradecano"),
            RewriteRule.of("palmit", "(?<!iso)palmit(?=ic|ate)", "hexadecano"),
            RewriteRule.of("stear", "(?<!iso)stear(?=ic|ate)", "octadecano"),
            RewriteRule.literal("benzeneacet", "phenylacet"),
            RewriteRule.of("ortho-", START + "ortho-", "o-"),
            RewriteRule.of("meta-", START + "meta-", "m-"),
            RewriteRule.of("para-", START + "para-", "p-"),
            RewriteRule.of("t-butyl|t-pentyl", START + "t-(?=butyl|pentyl)", "tert-"),
            RewriteRule.of("iso-", "iso-(?=[a-z])", "iso"),
            RewriteRule.of("^n-", "^n-(?=[a-z]+anol$)", "1-"),
            // Before a nitrogen compound the letter is a locant.
            RewriteRule.of(
                    "^n-|-n-",
                    "(?<![^-])n-(?=prop|but|pent|hex|hept|oct|non|[a-z]*(?:dec|cos|cont)(?:an|en|yl))"
                            + "(?!.*(?:am[ia]|ani[ld]|pyr|ind|az|urea|imi|nitro|[^a]ine|id[io]n|tms))",
                    ""),
            RewriteRule.of("^o-di", "^o-(?=di[a-z]+benzene$)", "1,2-"),
            RewriteRule.of("^m-di", "^m-(?=di[a-z]+benzene$)", "1,3-"),
            RewriteRule.of("^p-di", "^p-(?=di[a-z]+benzene$)", "1,4-"),
            RewriteRule.of("^o-", "^o-" + BENZENES, "2-"),
            RewriteRule.of("^m-", "^m-" + BENZENES, "3-"),
            RewriteRule.of("^p-", "^p-" + BENZENES, "4-"));

    /** From IUPAC's hex-2-en-1-ol to CAS's 2-hexen-1-ol, and one name for each common branched group. */
    private static final List<RewriteRule> LOCANT_STYLES = List.of(
            RewriteRule.of(
                    "-en|-dien|-trien|-tetraen", STEM + "(a?)-" + LOCANTS + "-(?=(?:di|tri|tetra)?en)", "-$3-$1$2"),
            RewriteRule.of("-yn|-diyn|-triyn", STEM + "(a?)-" + LOCANTS + "-(?=(?:di|tri)?yn)", "-$3-$1$2"),
            RewriteRule.of("an-", STEM + "an-" + LOCANTS + "-(?=ol|one|amine|yl)", "-$2-$1an"),
            RewriteRule.of("ane-", STEM + "ane-" + LOCANTS + "-(?=di|tri|thiol)", "-$2-$1ane"),
            RewriteRule.of("en-1-", "en-1-(?=ol|one|al|yl)", "en"),
            RewriteRule.of("anyl", "(?<![\\d,])1-" + STEM + "anyl", "$1yl"),
            RewriteRule.of("^-|--|(-", "^-|(?<=[-(])-", ""),
            RewriteRule.literal("(1-methylethyl)", "isopropyl"),
            RewriteRule.of("^1-methylethyl-", "^1-methylethyl", "isopropyl"),
            RewriteRule.of("2-propanyl", "\\(2-propanyl\\)|2-propanyl", "isopropyl"),
            RewriteRule.of("1-methylethenyl", "\\(1-methylethenyl\\)", "isopropenyl"),
            RewriteRule.of("1,1-dimethylethyl", "\\(1,1-dimethylethyl\\)|^1,1-dimethylethyl(?=-)", "tert-butyl"),
            RewriteRule.of(
                    "2-methylpropyl|^2-methyl-propyl", "\\(2-methylpropyl\\)|^2-methyl-?propyl(?=-)", "isobutyl"),
            RewriteRule.of("1-methylpropyl", "\\(1-methylpropyl\\)|^1-methylpropyl(?=-)", "sec-butyl"),
            RewriteRule.of("3-methylbutyl|^3-methyl-butyl", "\\(3-methylbutyl\\)|^3-methyl-?butyl(?=-)", "isopentyl"),
            RewriteRule.of("phenylmethyl", "\\(phenylmethyl\\)|^phenylmethyl(?=-)", "benzyl"),
            RewriteRule.of(
                    "^phen|^2-phen|^beta-phen", "^(?:2-|beta-)?phen(?:yl)?-?ethyl(?=-[-a-z\\d]+ate$)", "phenethyl"),
            RewriteRule.of("2-propenyl", "\\(2-propenyl\\)|^2-propenyl(?=-)", "allyl"),
            RewriteRule.of("ethenyl", "(?<!m)ethenyl", "vinyl"),
            RewriteRule.of("bis", "bis(?=\\(|iso|tert|sec)", "di"));

    private static final Pattern SUBSTITUENT =
            Pattern.compile("\\G(\\d[\\d,']*+)-((?:di|tri|tetra|penta)?(?:methyl|ethyl"
                    + "|(?:iso)?propyl|(?:iso|tert-|sec-)?butyl|pentyl|vinyl|allyl|phenyl|acetyl"
                    + "|m?ethoxy|hydroxy|chloro|bromo|fluoro|nitro|amino))(?!ene|idene)-?");

    /** Reading, the libraries and the dictionaries all ask for the key of each name. */
    private static final RecentCache<String, NameKey> RECENT = new RecentCache<>(50_000);

    public static NameKey of(String name) {
        return name.length() > Name.LONGEST ? of(Name.of(name)) : RECENT.get(name, () -> of(Name.of(name)));
    }

    public static NameKey of(Name name) {
        if (name.whole().length() > Name.LONGEST) {
            return new NameKey(name.whole().toLowerCase(Locale.ROOT), "", false, "");
        }
        // A name that says where each group sits tells isomers apart, which their count would not.
        Optional<Derivative> counted = name.derivative().filter(derivative -> !derivative.placed());
        String text = counted.isEmpty() && name.derivative().isPresent() ? name.whole() : name.parent();
        StereoDescriptors stereo = StereoDescriptors.of(RewriteRule.apply(BEFORE_STEREO, Spelling.folded(text)));
        String spoken = RewriteRule.apply(
                LOCANT_STYLES, RewriteRule.apply(SYNONYMOUS_WORDS, InvertedNames.undo(stereo.rest())));
        String skeleton = compact(sorted(Congeners.renumbered(spoken)))
                + counted.map(derivative -> "+" + derivative.tag()).orElse("")
                + name.label().tag();
        return new NameKey(skeleton, stereo.descriptors(), stereo.handed(), name.variant());
    }

    /** The whole key as one string, in which enantiomers are equal. */
    public String text() {
        return skeleton + (stereo.isEmpty() ? "" : "|" + stereo) + (variant.isEmpty() ? "" : "#" + variant);
    }

    /** The skeleton without Greek letters and leading locants, which positional isomers share. */
    public String stem() {
        boolean greek = skeleton.contains("eta")
                || skeleton.contains("lta")
                || skeleton.contains("tau")
                || skeleton.contains("alpha")
                || skeleton.contains("gamma")
                || skeleton.contains("psi")
                || skeleton.contains("omega")
                || skeleton.indexOf('?') >= 0;
        String text = greek ? GREEK.matcher(skeleton).replaceAll("") : skeleton;
        int start = 0;
        while (start < text.length() && !Character.isLetter(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    public NameKey withoutStereo() {
        return new NameKey(skeleton, "", handed, variant);
    }

    /** Whether the two names differ in their stereo descriptors and in nothing else. */
    public boolean isIsomerOf(NameKey other) {
        return skeleton.equals(other.skeleton)
                && !stereo.isEmpty()
                && !other.stereo.isEmpty()
                && !stereo.equals(other.stereo);
    }

    /** Whether this name is the other one without its stereo descriptors. */
    public boolean isVaguerThan(NameKey other) {
        return skeleton.equals(other.skeleton) && stereo.isEmpty() && !other.stereo.isEmpty();
    }

    /** The name with its leading simple substituents in sorted order. */
    private static String sorted(String name) {
        if (name.isEmpty() || !Character.isDigit(name.charAt(0))) {
            return name;
        }
        List<String> groups = new ArrayList<>();
        int end = 0;
        for (Matcher group = SUBSTITUENT.matcher(name); group.find(); end = group.end()) {
            groups.add(group.group(1) + group.group(2));
        }
        Collections.sort(groups);
        return String.join("", groups) + name.substring(end);
    }

    /** Hyphens and commas mean something only between digits. Brackets stay: (methylthio)phenol is no thiophenol. */
    private static String compact(String name) {
        StringBuilder out = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean betweenDigits = i > 0
                    && i + 1 < name.length()
                    && Character.isDigit(name.charAt(i - 1))
                    && Character.isDigit(name.charAt(i + 1));
            if (c != '-' && c != ',' && c != '.') {
                out.append(c);
            } else if (betweenDigits) {
                out.append(',');
            }
        }
        return out.toString();
    }
}
