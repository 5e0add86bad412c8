package org.isovol.retention;

import java.util.Locale;

/** The equations on offer for the isovolatility curves. */
public enum CurveForm {
    /** A van 't Hoff surface with smooth corrections whose size the run decides. The default: it predicts best. */
    ADAPTIVE,

    /** The six-constant curve of Kakanopas et al., J. Chromatogr. A 1679 (2022) 463394. */
    PUBLISHED;

    /** The name used on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
