package org.isovol.ui.internal.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.isovol.model.BadInputException;

/** The peak lists that ship inside this bundle. */
public final class Examples {
    /** The first is the one that "Open example" opens. */
    public static final List<String> NAMES = List.of("simulated-export", "saffron", "frankincense", "honey", "perfume");

    private Examples() {}

    /** An example's peak list as a file, with its method beside it if it has one. */
    public static Path file(String name) {
        Path folder = UserPreferences.stateFolder().resolve("examples");
        for (String file : List.of(name + ".csv", name + ".method.json")) {
            try (InputStream in = Examples.class.getResourceAsStream("/examples/" + file)) {
                if (in != null) {
                    SaveActions.write(folder.resolve(file), in.readAllBytes());
                }
            } catch (IOException e) {
                throw new BadInputException(NLS.bind(SessionMessages.Examples_exampleCouldNot, e.getMessage()), e);
            }
        }
        return folder.resolve(name + ".csv");
    }
}
