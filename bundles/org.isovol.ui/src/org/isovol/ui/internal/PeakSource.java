package org.isovol.ui.internal;

import org.isovol.model.Method;
import org.isovol.validation.Project;

/** Where a project's peaks come from: a file, or a host's chromatogram. It is asked off the UI thread. */
@FunctionalInterface
public interface PeakSource {

    /** The peaks of a file, which are the same under any method. */
    PeakSource FILE = (earlier, method) -> Projects.with(earlier, earlier.run(), method, earlier.decisions());

    /** A project under a method. A chromatogram is folded at its period, so its peaks may be others than before. */
    Project under(Project earlier, Method method);
}
