package dev.rize.examples.guide;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the Javadoc and the exports to the packages that the {@code compatibility} profile compares. */
class ApiTest {
    private static final Path ROOT = Path.of(System.getProperty("rize.root"));
    private static final List<Declaration> API = new ArrayList<>();

    private record Declaration(String name, Tree tree, boolean topLevel, String javadoc) {}

    @BeforeAll
    static void parse() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            var task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources()));
            for (CompilationUnitTree file : task.parse()) {
                for (Tree type : file.getTypeDecls()) {
                    collect(Trees.instance(task), new TreePath(new TreePath(file), type), file.getPackageName() + ".");
                }
            }
        }
        assertThat(API).extracting(Declaration::name).contains("dev.rize.DbSet.find", "dev.rize.spring.RizeRepository");
    }

    @Test
    void everythingHasJavadoc() {
        assertThat(API.stream().filter(each -> each.javadoc().isBlank()).map(Declaration::name))
                .isEmpty();
    }

    @Test
    void everyClassAndInterfaceSaysWhichThreadsMayUseIt() {
        Pattern threads = Pattern.compile("(?i)thread|immutable");
        assertThat(API.stream()
                        .filter(each -> each.topLevel() && !each.name().endsWith("Exception"))
                        .filter(each -> each.tree().getKind() != Tree.Kind.ENUM
                                && each.tree().getKind() != Tree.Kind.ANNOTATION_TYPE)
                        .filter(each -> !threads.matcher(each.javadoc()).find())
                        .map(Declaration::name))
                .isEmpty();
    }

    @Test
    void everyExportedPackageIsCompared() throws IOException {
        List<String> exported = new ArrayList<>();
        for (Path root : sourceRoots()) {
            if (Files.exists(root.resolve("module-info.java"))) {
                exported.addAll(matches("exports ([\\w.]+);", root.resolve("module-info.java")));
            }
        }
        assertThat(exported).contains("dev.rize").isSubsetOf(packages());
    }

    private static void collect(Trees trees, TreePath path, String prefix) {
        Tree tree = path.getLeaf();
        Tree owner = path.getParentPath().getLeaf();
        String javadoc = trees.getDocComment(path) == null ? "" : trees.getDocComment(path);
        if (javadoc.contains("@hidden")) {
            return;
        }
        if (tree instanceof ClassTree type && isOpen(type.getModifiers(), owner)) {
            API.add(new Declaration(
                    prefix + type.getSimpleName(), tree, owner instanceof CompilationUnitTree, javadoc));
            for (Tree member : type.getMembers()) {
                collect(trees, new TreePath(path, member), prefix + type.getSimpleName() + ".");
            }
        } else if (tree instanceof MethodTree method
                && isOpen(method.getModifiers(), owner)
                && !method.getModifiers().toString().contains("@Override")) {
            API.add(new Declaration(prefix + method.getName(), tree, false, javadoc));
        } else if (tree instanceof VariableTree field && isOpen(field.getModifiers(), owner)) {
            API.add(new Declaration(prefix + field.getName(), tree, false, javadoc));
        }
    }

    private static boolean isOpen(ModifiersTree modifiers, Tree owner) {
        boolean byDefault = owner.getKind() == Tree.Kind.INTERFACE || owner.getKind() == Tree.Kind.ANNOTATION_TYPE;
        return modifiers.getFlags().contains(Modifier.PUBLIC)
                || modifiers.getFlags().contains(Modifier.PROTECTED)
                || (byDefault && !modifiers.getFlags().contains(Modifier.PRIVATE));
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path root : sourceRoots()) {
            for (String name : packages()) {
                Path folder = root.resolve(name.replace('.', '/'));
                if (Files.isDirectory(folder)) {
                    try (Stream<Path> files = Files.list(folder)) {
                        files.filter(Files::isRegularFile).forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }

    private static List<Path> sourceRoots() throws IOException {
        return matches("<module>(rize-\\w+)</module>", ROOT.resolve("pom.xml")).stream()
                .map(module -> ROOT.resolve(module + "/src/main/java"))
                .toList();
    }

    private static List<String> packages() throws IOException {
        return matches("<include>(dev\\.rize[\\w.]*)</include>", ROOT.resolve("pom.xml"));
    }

    private static List<String> matches(String regex, Path file) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
