package org.isovol.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.library.Background;
import org.isovol.model.BadInputException;
import org.isovol.validation.Thresholds;

/** The values that have been given to some {@link Settings}. Immutable. */
public final class SettingValues {
    /** No value is given, so each setting has its default. */
    public static final SettingValues DEFAULTS = new SettingValues(Map.of());

    /** Values are held as text, which is how the command line, the preferences and a report exchange them. */
    private final Map<Setting<?>, List<String>> texts;

    private SettingValues(Map<Setting<?>, List<String>> texts) {
        this.texts = Map.copyOf(texts);
    }

    /**
     * With one more value, or another in its place.
     *
     * @throws BadInputException if the value is out of bounds
     */
    public <T> SettingValues with(Setting<T> setting, T value) {
        return withText(setting, setting.format(value));
    }

    /** The same from text: one word, or for a repeated setting one for each item. */
    public <T> SettingValues withText(Setting<T> setting, List<String> words) {
        Map<Setting<?>, List<String>> changed = new HashMap<>(texts);
        changed.put(setting, setting.format(setting.parse(words)));
        return new SettingValues(changed);
    }

    /** With a value if there is one, and otherwise back at the default. */
    public <T> SettingValues withOptional(Setting<T> setting, Optional<T> value) {
        Map<Setting<?>, List<String>> others = new HashMap<>(texts);
        others.remove(setting);
        return value.map(present -> with(setting, present)).orElseGet(() -> new SettingValues(others));
    }

    /** The value, if one was given. */
    public <T> Optional<T> given(Setting<T> setting) {
        return Optional.ofNullable(texts.get(setting)).map(setting::parse);
    }

    /** The given value of a setting that has a default, or else that default. */
    public <T> T get(Setting<T> setting) {
        return given(setting).or(setting::defaultValue).orElseThrow();
    }

    /** The given value or the default as {@link #withText} takes it; empty if there is neither. */
    public <T> List<String> text(Setting<T> setting) {
        return given(setting).or(setting::defaultValue).map(setting::format).orElse(List.of());
    }

    /** The thresholds. Where only one score is given, the other moves as far as it must to keep their order. */
    public Thresholds thresholds() {
        double rejected = given(Settings.REJECTED).orElse(Math.max(get(Settings.REJECTED), get(Settings.DOUBTFUL)));
        return new Thresholds(
                given(Settings.DOUBTFUL).orElse(Math.min(get(Settings.DOUBTFUL), rejected)),
                rejected,
                get(Settings.CERTAINTY));
    }

    /** How a peak table is to be read. */
    public ColumnMapping mapping() {
        return new ColumnMapping(
                given(Settings.SHEET),
                get(Settings.COLUMNS),
                given(Settings.TIME1_UNIT),
                given(Settings.TIME2_UNIT),
                given(Settings.DECIMAL_MARK),
                given(Settings.ENCODING),
                given(Settings.SAMPLE));
    }

    /** The kinds of peak that views and reports leave out. */
    public Set<Background> hiddenBackground() {
        return get(Settings.HIDE_BLEED) ? Set.of(Background.values()) : Set.of();
    }

    /** Every file or folder that the values name, by its role, such as "Library 2". */
    public Map<String, Path> files() {
        Map<String, Path> files = new LinkedHashMap<>();
        for (Setting<?> setting : Settings.ALL) {
            List<String> names = setting.namesFiles() ? text(setting) : List.of();
            for (int i = 0; i < names.size(); i++) {
                String number = setting.arity() == Setting.Arity.REPEATED ? " " + (i + 1) : "";
                files.put(setting.label() + number, Path.of(names.get(i)));
            }
        }
        return files;
    }

    /** The command-line options that give these values, with files by their names alone. */
    List<String> options() {
        List<String> words = new ArrayList<>();
        for (Setting<?> setting : Settings.ALL) {
            for (String word :
                    setting.option().isPresent() ? texts.getOrDefault(setting, List.of()) : List.<String>of()) {
                if (setting.arity() != Setting.Arity.SWITCH) {
                    words.add(setting.option().orElseThrow());
                    words.add(
                            setting.namesFiles() ? String.valueOf(Path.of(word).getFileName()) : word);
                } else if (!text(setting).equals(DEFAULTS.text(setting))) {
                    words.add(setting.option().orElseThrow());
                }
            }
        }
        return words;
    }

    /** Refuses values that contradict each other. */
    void requireCompatible() {
        if (given(Settings.SAVED_MODEL).isPresent()) {
            if (given(Settings.LADDER).isPresent() || given(Settings.CURVE).isPresent()) {
                throw new BadInputException("--ladder and --curve shape a new fit, so they cannot go with --model");
            }
            if (get(Settings.THERMODYNAMIC)) {
                throw new BadInputException("--model is an index-based model, so it cannot go with --thermodynamic");
            }
        }
        if (!get(Settings.PREDICTIONS) && !get(Settings.PREDICTORS).isEmpty()) {
            throw new BadInputException("--predictor cannot go with --no-predictions");
        }
        thresholds();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SettingValues values && texts.equals(values.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }
}
