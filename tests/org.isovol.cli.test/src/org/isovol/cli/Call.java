package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, with what it printed. */
record Call(int status, String out, String err) {
    /** A list among the arguments stands for its items. */
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = Isovol.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Call(status, out.toString(), err.toString());
    }

    /** Returns what it printed, all of which must be on standard output. */
    static String succeed(Object... arguments) {
        Call call = of(arguments);
        assertEquals(new Call(0, call.out(), ""), call);
        return call.out();
    }

    static void assertFails(String cause, Object... arguments) {
        Call call = of(arguments);
        assertEquals(2, call.status());
        assertEquals(1, call.err().lines().count(), call.err());
        assertTrue(call.err().contains(cause), call.err());
    }
}
