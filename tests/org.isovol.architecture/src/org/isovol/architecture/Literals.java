package org.isovol.architecture;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The texts in one source file: literals that a user could read, and calls of {@code NLS.bind}. */
final class Literals extends TreeScanner<Void, Void> {
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}|(\\p{L}\\.){2}");

    /** The same in every language. */
    private static final Set<String> SYMBOLS = Set.of("min", "ms", "mm", "µm", "mL", "kPa", "RI", "CAS", "Isovol");

    /** A call of {@code NLS.bind}, with the key of its pattern and the number of values. */
    record Binding(String key, int values) {}

    final List<String> texts = new ArrayList<>();
    final List<Binding> bindings = new ArrayList<>();

    Literals(Path source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(source));
            for (CompilationUnitTree unit : task.parse()) {
                scan(unit, null);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A phrase, or one capitalised word. Ids, file names and regular expressions are neither. */
    static boolean isText(String literal) {
        String text = literal.replaceAll("</?a>", "");
        return !text.contains("\\")
                && !text.contains("[^")
                && WORD.matcher(text).results().anyMatch(word -> !SYMBOLS.contains(word.group()))
                && text.matches("(?s).*[\\s…].*|&?\\p{Lu}\\p{Ll}[\\p{Ll}-]*[.:?]?");
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Void unused) {
        if (literal.getValue() instanceof String text && isText(text)) {
            texts.add(text.strip());
        }
        return null;
    }

    /** Java allows only constants there. */
    @Override
    public Void visitAnnotation(AnnotationTree annotation, Void unused) {
        return null;
    }

    /** These report a fault of the program, to its programmers. */
    @Override
    public Void visitNewClass(NewClassTree creation, Void unused) {
        return creation.getIdentifier().toString().matches("(Illegal\\w+|UnsupportedOperation)Exception|AssertionError")
                ? null
                : super.visitNewClass(creation, unused);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (call.getMethodSelect().toString().equals("NLS.bind")) {
            bindings.add(new Binding(
                    call.getArguments().getFirst().toString().replaceFirst(".*\\.", ""),
                    call.getArguments().getLast() instanceof NewArrayTree array
                            ? array.getInitializers().size()
                            : call.getArguments().size() - 1));
        }
        return super.visitMethodInvocation(call, unused);
    }
}
