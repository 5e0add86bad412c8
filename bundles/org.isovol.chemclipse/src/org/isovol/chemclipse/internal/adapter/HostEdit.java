package org.isovol.chemclipse.internal.adapter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isovol.model.Compound;

/**
 * Changes to one chromatogram. They are worked out first, on any thread, and {@link #apply} then makes them in little
 * time. Setting a value that it has already is no change, and leaves no history.
 */
public final class HostEdit {

    /** The identifier of the targets that Isovol adds. */
    public static final String IDENTIFIER = "Isovol";

    private final HostChromatogram chromatogram;
    private final Host host;
    private final List<Runnable> changes = new ArrayList<>();

    /** The comments as the changes so far leave them, by the host's object that holds each. */
    private final Map<Handle, String> comments = new HashMap<>();

    private Optional<String> description = Optional.empty();

    HostEdit(HostChromatogram chromatogram) {
        this.chromatogram = chromatogram;
        host = chromatogram.host();
    }

    public void classify(HostPeak peak, String classifier, boolean present) {
        if (HostChromatogram.unlessCancelled(peak).classifiers().contains(classifier) != present) {
            change(
                    present ? HostMethod.ADD_CLASSIFIER : HostMethod.REMOVE_CLASSIFIER,
                    peak.handle().object(),
                    classifier);
        }
    }

    /** Changes the comment as the host has it then, not as it was copied: several peaks' targets can share one. */
    public void comment(HostTarget target, UnaryOperator<String> change) {
        Object information =
                host.call(HostMethod.TARGET_INFORMATION, target.handle().object());
        Handle holder = new Handle(information);
        String before =
                comments.containsKey(holder) ? comments.get(holder) : host.text(HostMethod.COMMENTS, information);
        String after = change.apply(before);
        if (!after.equals(before)) {
            comments.put(holder, after);
            changes.add(() -> {
                String now = host.text(HostMethod.COMMENTS, information);
                host.call(HostMethod.SET_COMMENTS, information, now.equals(before) ? after : change.apply(now));
            });
        }
    }

    public void verify(HostTarget target, boolean verified) {
        if (target.verified() != verified) {
            change(HostMethod.SET_VERIFIED, target.handle().object(), verified);
        }
    }

    /** Adds a target with a match factor of zero, since no spectrum was compared. */
    public HostTarget addTarget(HostPeak peak, Compound compound) {
        Object target = host.call(
                HostMethod.NEW_TARGET, null, compound.name(), compound.cas().orElse(""), IDENTIFIER, 0f);
        changes.add(() -> host.change(HostMethod.TARGETS, peak.handle().object(), target, true));
        return new PeakCopier(host).target(target);
    }

    public void removeTarget(HostPeak peak, HostTarget target) {
        changes.add(() -> host.change(
                HostMethod.TARGETS, peak.handle().object(), target.handle().object(), false));
    }

    void setPeaks(List<Handle> peaks) {
        changes.add(() -> replacePeaks(peaks));
    }

    private void replacePeaks(List<Handle> peaks) {
        Object owner = chromatogram.handle().object();
        boolean byMethods = host.has(HostMethod.ADD_PEAK) && host.has(HostMethod.CLEAR_PEAKS);
        if (byMethods) {
            host.call(HostMethod.CLEAR_PEAKS, owner);
        } else {
            host.live(HostMethod.PEAKS, owner).clear();
        }
        for (Handle peak : peaks) {
            host.call(HostMethod.SET_DELETED, peak.object(), false);
            if (byMethods) {
                host.call(HostMethod.ADD_PEAK, owner, peak.object());
            } else {
                host.change(HostMethod.PEAKS, owner, peak.object(), true);
            }
        }
    }

    public void setColumnTimes(HostPeak peak, HostPeak.ColumnTimes times) {
        Object apex = host.call(
                HostMethod.APEX, host.call(HostMethod.MODEL, peak.handle().object()));
        int first = Host.milliseconds(times.first());
        int second = Host.milliseconds(times.second());
        if (host.number(HostMethod.TIME1, apex) != first || host.number(HostMethod.TIME2, apex) != second) {
            change(HostMethod.SET_TIME1, apex, first);
            change(HostMethod.SET_TIME2, apex, second);
        }
    }

    /** Sets an entry of the header or, without a value, removes it. */
    public void header(String key, Optional<String> value) {
        if (!Optional.ofNullable(chromatogram.header().get(key)).equals(value)) {
            value.ifPresentOrElse(
                    text -> change(HostMethod.PUT_HEADER, chromatogram.handle().object(), key, text),
                    () -> change(HostMethod.REMOVE_HEADER, chromatogram.handle().object(), key));
        }
    }

    private void change(HostMethod call, Object receiver, Object... arguments) {
        changes.add(() -> host.call(call, receiver, arguments));
    }

    /** Has the changes entered in the edit history under this text. */
    public HostEdit describedAs(String text) {
        description = Optional.of(text);
        return this;
    }

    /** Makes the changes, and tells whether there were any. */
    public boolean apply() {
        if (changes.isEmpty()) {
            return false;
        }
        Object owner = chromatogram.handle().object();
        // First, so that a failure halfway leaves the chromatogram marked as unsaved.
        host.call(HostMethod.SET_DIRTY, owner, true);
        changes.forEach(Runnable::run);
        description
                .map(text -> host.call(HostMethod.NEW_EDIT, null, text, System.getProperty("user.name", "")))
                .ifPresent(entry -> host.change(HostMethod.HISTORY, owner, entry, true));
        return true;
    }
}
