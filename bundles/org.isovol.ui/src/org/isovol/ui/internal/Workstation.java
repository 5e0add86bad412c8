package org.isovol.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;

/** What a host adds to the views. For the UI thread only. */
public interface Workstation {

    /** Something that the user can ask of the host. */
    record Offer(String id, String label, boolean enabled, Runnable action) {

        public void addTo(Menu menu) {
            Widgets.item(menu, SWT.PUSH, id, label, action).setEnabled(enabled);
        }
    }

    /** A sentence on the active chromatogram, or on why there is none. */
    String status();

    /** The ways of starting on the active chromatogram. */
    List<Offer> starts();

    /** What can be done with the verdicts in the host. */
    List<Offer> offers();

    /** The way to write the verdicts on some peaks of the shown project to its chromatogram, if there is one. */
    Optional<Consumer<List<Integer>>> writer();

    /** Ends the work on a chromatogram, if the project is on one. */
    void release(OpenProject project);
}
