package org.isovol.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/**
 * The temporary folders of one window. Equinox keeps its locations as URLs that it does not encode, so it misreads a
 * path with a character such as % or #. In place of such a folder it is given one with a plain name that links to the
 * subfolder it needs. A link to the folder itself would not do, since Equinox resolves that.
 */
final class WorkbenchFolders implements AutoCloseable {
    private static final Pattern SPECIAL_IN_URL = Pattern.compile("[%#?!+;,@\\[\\]{}^`|<>\"]");

    private final Path root;
    private final List<Path> links = new ArrayList<>();

    /** Makes them in the first of these folders that has a plain name and can be written, else in the first. */
    WorkbenchFolders(List<Path> candidates) throws IOException {
        Path parent = candidates.stream()
                .filter(folder -> isPlain(folder) && Files.isDirectory(folder) && Files.isWritable(folder))
                .findFirst()
                .orElse(candidates.getFirst());
        root = Files.createTempDirectory(parent, "isovol");
        Files.createDirectory(state());
    }

    private static boolean isPlain(Path folder) {
        return !SPECIAL_IN_URL.matcher(folder.toAbsolutePath().toString()).find();
    }

    /** An empty folder for Equinox's own state. */
    Path state() {
        return root.resolve("state");
    }

    /**
     * A folder itself if Equinox reads its name rightly, and else a stand-in with its files and one of its subfolders.
     *
     * @param subfolder is made if it is missing. What is written there is kept
     */
    Path plain(Path folder, String subfolder) {
        try {
            Path target = folder.resolve(subfolder).toAbsolutePath();
            if (isPlain(Files.exists(folder) ? folder.toRealPath() : folder)) {
                return folder;
            }
            Path standIn = Files.createTempDirectory(root, "folder");
            if (!Files.isDirectory(target)) {
                Files.createDirectories(target);
            }
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Files::isRegularFile)) {
                for (Path file : files) {
                    Files.copy(file, standIn.resolve(file.getFileName()));
                }
            }
            Path link = standIn.resolve(subfolder);
            links.add(link);
            if (File.separatorChar == '\\') {
                createJunction(link, target);
            } else {
                Files.createSymbolicLink(link, target);
            }
            return standIn;
        } catch (IOException e) {
            throw new BadInputException(
                    folder + ": the window needs a link to a folder with such a name, and none could be made ("
                            + Faults.cause(e) + ")",
                    e);
        }
    }

    /** Windows lets only administrators make symbolic links. The paths go by variables, since cmd would expand a %. */
    private static void createJunction(Path link, Path target) throws IOException {
        ProcessBuilder mklink = new ProcessBuilder(
                        "cmd", "/d", "/v:off", "/c", "mklink", "/J", "\"%LINK%\"", "\"%TARGET%\"")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        mklink.environment().putAll(Map.of("LINK", link.toString(), "TARGET", target.toString()));
        if (mklink.start().onExit().join().exitValue() != 0) {
            throw new IOException("mklink failed");
        }
    }

    /** The links go first, since a walk would follow a junction into the user's own files. */
    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.deleteIfExists(link);
        }
        try (Stream<Path> files = Files.walk(root)) {
            for (Path path : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
