package org.isovol.cli;

import java.io.PrintWriter;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {

        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Isovol.run(
                new PrintWriter(System.out, true, System.out.charset()),
                new PrintWriter(System.err, true, System.err.charset()),
                arguments);
    }

    @Override
    public void stop() {
        // A command runs to its end; its files are written whole or not at all.
    }
}
