import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Runs javac and ApiDump many times in one JVM. The arguments are the sources that every request
 * needs. A request is two lines, sources and class names, each separated by tabs; the answer is one
 * line of JSON. It ends with its input.
 */
public final class CompileAndDump {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
  private final Path shared = Files.createTempDirectory("trinidad-runtime");
  private final Method describe;
  private final Method writeJson;

  public static void main(String[] sharedSources) throws Exception {
    PrintStream answers = System.out;
    System.setOut(System.err);
    CompileAndDump server = new CompileAndDump(sharedSources);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String sources; (sources = requests.readLine()) != null; ) {
      answers.println(server.answer(sources.split("\t"), requests.readLine().split("\t")));
    }
    delete(server.shared);
  }

  private CompileAndDump(String[] sharedSources) throws Exception {
    List<String> errors = compile(sharedSources, shared);
    if (!errors.isEmpty()) throw new IllegalStateException(errors.toString());
    Class<?> apiDump = loaderFor(shared).loadClass("ApiDump");
    describe = apiDump.getDeclaredMethod("describe", Class.class, boolean.class);
    writeJson = apiDump.getDeclaredMethod("write", StringBuilder.class, Object.class, String.class);
    describe.setAccessible(true);
    writeJson.setAccessible(true);
  }

  private String answer(String[] sources, String[] classNames) throws Exception {
    Path classes = Files.createTempDirectory("trinidad-classes");
    List<String> errors = compile(sources, classes);
    Map<String, Object> declared = new TreeMap<>();
    Map<String, Object> effective = new TreeMap<>();
    for (String name : classNames) {
      if (name.isEmpty() || !errors.isEmpty()) continue;
      declared.put(name, dump(classes, name, true));
      effective.put(name, dump(classes, name, false));
    }
    delete(classes);
    StringBuilder json = new StringBuilder();
    writeJson.invoke(null, json, Map.of("errors", errors, "declared", declared, "effective", effective), "");
    return json.toString().replace("\n", "");
  }

  private List<String> compile(String[] sources, Path classes) throws Exception {
    List<File> units = new ArrayList<>();
    for (String source : sources) {
      try (Stream<Path> below = Files.walk(Path.of(source))) {
        below.filter(path -> path.toString().endsWith(".java")).sorted().forEach(path -> units.add(path.toFile()));
      }
    }
    if (units.isEmpty()) return List.of("there is no source file");
    files.setLocation(StandardLocation.CLASS_OUTPUT, List.of(classes.toFile()));
    files.setLocation(StandardLocation.CLASS_PATH, List.of(shared.toFile()));
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    javac.getTask(null, files, found, List.of("-proc:none"), null, files.getJavaFileObjectsFromFiles(units)).call();
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(Object::toString)
        .collect(Collectors.toList());
  }

  /** A loader of its own for each dump, since a dump initialises classes and registers keys. */
  private Object dump(Path classes, String name, boolean declared) throws Exception {
    try (URLClassLoader loader = loaderFor(classes)) {
      Thread.currentThread().setContextClassLoader(loader);
      return describe.invoke(null, Class.forName(name, true, loader), declared);
    } catch (ReflectiveOperationException | LinkageError failure) {
      Throwable cause = failure;
      while (cause.getCause() != null) cause = cause.getCause();
      return Map.of("error", cause.toString());
    }
  }

  private URLClassLoader loaderFor(Path classes) throws Exception {
    URL[] path = {classes.toUri().toURL(), shared.toUri().toURL()};
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
  }

  private static void delete(Path folder) throws Exception {
    try (Stream<Path> below = Files.walk(folder)) {
      below.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }
}
