package org.isovol.report;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A headless Chromium with one tab of 1366 × 768, driven over its DevTools pipe. That needs no port and no driver
 * program. The variable CHROMIUM names the browser if it is not "chromium".
 */
final class Chromium implements AutoCloseable {
    static final int WIDTH = 1366;
    static final int HEIGHT = 768;

    private static final List<String> FLAGS = List.of(
            "--headless",
            "--remote-debugging-pipe",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private final Process process;
    private final InputStream replies;
    private final List<String> events = new ArrayList<>();
    private String session = "";
    private int calls;

    /** A place in the window, in pixels. */
    record Point(double x, double y) {}

    /** Starts the browser with an empty folder for its profile. */
    Chromium(Path profile) throws IOException {
        // The browser reads commands from descriptor 3 and answers on 4, which Java cannot open for a child.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 >&2", "sh"));
        command.add(Objects.requireNonNullElse(System.getenv("CHROMIUM"), "chromium"));
        command.addAll(FLAGS);
        command.add("--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        replies = new BufferedInputStream(process.getInputStream());
        String tab = field(call("Target.createTarget", "'url':'about:blank'"), "targetId");
        session = field(call("Target.attachToTarget", "'targetId':'" + tab + "','flatten':true"), "sessionId");
        for (String domain : List.of("Page", "Runtime", "Log")) {
            call(domain + ".enable", "");
        }
        call(
                "Emulation.setDeviceMetricsOverride",
                "'width':" + WIDTH + ",'height':" + HEIGHT + ",'deviceScaleFactor':1,'mobile':false");
    }

    /** Opens a file, with or without its scripts. */
    void open(Path page, boolean scripts) {
        call("Emulation.setScriptExecutionDisabled", "'value':" + !scripts);
        events.clear();
        call("Page.navigate", "'url':'" + page.toUri().toString().replace("'", "%27") + "'");
        while (events.stream().noneMatch(event -> event.contains("\"Page.loadEventFired\""))) {
            events.add(read());
        }
    }

    /** The uncaught errors, logged faults and dialogs since the page was opened. */
    List<String> faults() {
        value("0");
        return events.stream()
                .filter(Pattern.compile("Runtime.exceptionThrown|Log.entryAdded|javascriptDialogOpening")
                        .asPredicate())
                .toList();
    }

    /** The value of an expression as text. Both travel encoded, so that neither needs JSON's escapes. */
    String value(String expression) {
        String encoded = URLEncoder.encode(expression, StandardCharsets.UTF_8).replace("+", "%20");
        String reply = call(
                "Runtime.evaluate",
                "'awaitPromise':true,'expression':'Promise.resolve((0, eval)(decodeURIComponent(`" + encoded
                        + "`))).then(encodeURIComponent)'");
        if (reply.contains("\"exceptionDetails\"")) {
            throw new AssertionError(expression + ": " + reply);
        }
        return URLDecoder.decode(field(reply, "value"), StandardCharsets.UTF_8);
    }

    /** The place that an expression gives as [x, y]. */
    Point point(String expression) {
        String[] place = value(expression).split(",");
        return new Point(Double.parseDouble(place[0]), Double.parseDouble(place[1]));
    }

    void hover(Point at) {
        mouse("mouseMoved", at, "'buttons':0");
    }

    void click(Point at, int times) {
        hover(at);
        for (int count = 1; count <= times; count++) {
            mouse("mousePressed", at, "'button':'left','clickCount':" + count);
            mouse("mouseReleased", at, "'button':'left','clickCount':" + count);
        }
    }

    void drag(Point from, Point to, boolean shift) {
        String keys = "'button':'left','modifiers':" + (shift ? 8 : 0);
        hover(from);
        mouse("mousePressed", from, keys + ",'clickCount':1");
        mouse("mouseMoved", to, keys + ",'buttons':1");
        mouse("mouseReleased", to, keys + ",'clickCount':1");
    }

    /** A negative number of pixels turns the wheel away from the user. */
    void wheel(Point at, int pixels) {
        mouse("mouseWheel", at, "'deltaX':0,'deltaY':" + pixels);
    }

    private void mouse(String type, Point at, String more) {
        call("Input.dispatchMouseEvent", "'type':'" + type + "','x':" + at.x() + ",'y':" + at.y() + "," + more);
    }

    void type(String text) {
        call(
                "Input.insertText",
                "'text':'"
                        + text.chars()
                                .mapToObj(letter -> "\\u" + HexFormat.of().toHexDigits((char) letter))
                                .collect(Collectors.joining())
                        + "'");
    }

    void press(String key) {
        call("Input.dispatchKeyEvent", "'type':'rawKeyDown','key':'" + key + "'");
    }

    void screenshot(Path file) throws IOException {
        Files.write(file, Base64.getDecoder().decode(field(call("Page.captureScreenshot", ""), "data")));
    }

    /** The page as the browser prints it on A4. */
    byte[] print() {
        return Base64.getDecoder()
                .decode(field(call("Page.printToPDF", "'paperWidth':8.27,'paperHeight':11.69"), "data"));
    }

    /** Sends a command, whose parameters are JSON with single quotes, and waits for its reply. */
    private String call(String method, String parameters) {
        String message = "{'id':" + ++calls + (session.isEmpty() ? "" : ",'sessionId':'" + session + "'")
                + ",'method':'" + method + "','params':{" + parameters + "}}\0";
        try {
            process.getOutputStream().write(message.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String reply = read();
        while (!reply.startsWith("{\"id\":" + calls + ",")) {
            events.add(reply);
            reply = read();
        }
        if (reply.startsWith("{\"id\":" + calls + ",\"error\"")) {
            throw new AssertionError(method + ": " + reply);
        }
        return reply;
    }

    private String read() {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        try {
            for (int next = replies.read(); next != 0; next = replies.read()) {
                if (next < 0) {
                    throw new EOFException("Chromium has ended or is not installed. Set CHROMIUM to its program.");
                }
                message.write(next);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return message.toString(StandardCharsets.UTF_8);
    }

    private static String field(String reply, String name) {
        Matcher field = Pattern.compile("\"" + name + "\":\"([^\"]*+)\"").matcher(reply);
        if (!field.find()) {
            throw new AssertionError("no " + name + " in " + reply);
        }
        return field.group(1);
    }

    /** Closing the pipe ends the browser. */
    @Override
    public void close() throws IOException {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.getOutputStream().close();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
        helpers.forEach(ProcessHandle::destroyForcibly);
        replies.close();
    }
}
