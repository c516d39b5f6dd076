package io.multifit.formats.read.names;

import io.multifit.formats.read.source.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The ways in which tools write the name of one file, class or test. */
public final class TestNames {
  /** Files that reports call by a dotted name: a class, or a module. */
  private static final Set<String> DOTTED_SOURCES =
      Set.of("java", "class", "kt", "scala", "groovy", "py", "rb", "php", "cs");

  /** Files that reports call by their path, so a dot in their name is no separator. */
  private static final Set<String> PATH_SOURCES =
      Set.of("js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "feature");

  private TestNames() {}

  /**
   * Removes what never matters: blanks, the kind of slash, a leading ./ and the form of accents.
   */
  public static String plain(String name) {
    String text = Normalizer.normalize(Text.trim(name).replace('\\', '/'), Normalizer.Form.NFC);
    return text.startsWith("./") ? text.substring(2) : text;
  }

  /**
   * Returns a plain name with a slash between all its levels, however they were joined. So {@code
   * tests/test_a.py::TestB::test_c} and {@code tests.test_a.TestB#test_c} come out the same.
   */
  static String levels(String name) {
    int test = startOfTest(name);
    int arguments = startOfArguments(name, test);
    String container = name.substring(0, Math.min(test, arguments));
    int dot = container.lastIndexOf('.');
    String extension = dot < 0 ? "" : container.substring(dot + 1);
    if (DOTTED_SOURCES.contains(extension)) {
      container = container.substring(0, dot).replace('.', '/');
    } else if (!PATH_SOURCES.contains(extension) && container.indexOf('/') < 0) {
      container = container.replace('.', '/');
    }
    String rest = name.substring(arguments);
    return container
        + name.substring(Math.min(test, arguments), arguments).replace("::", "/").replace('#', '/')
        + (rest.equals("()") ? "" : rest);
  }

  /**
   * Returns a test's name and then the names of all that it is part of, innermost first: its method
   * with and without parameters, its class or file, and the outer classes.
   */
  static List<String> enclosing(String name) {
    List<String> names = new ArrayList<>(List.of(name));
    int test = startOfTest(name);
    int arguments = startOfArguments(name, test);
    int invocation = name.indexOf(")[", arguments);
    if (invocation >= 0) {
      names.add(name.substring(0, invocation + 1));
    }
    // Cuts at the arguments, and then at each joint from the right.
    int lastSlash = name.lastIndexOf('/', Math.min(test, arguments));
    for (int end = arguments; end > lastSlash + 1 && names.size() < Endings.DEEPEST; end--) {
      boolean joint =
          end == arguments
              || end == test
              || name.startsWith("::", end)
              || (end < test && (name.charAt(end) == '$' || name.charAt(end) == '+'));
      if (joint && end < name.length()) {
        names.add(name.substring(0, end));
      }
    }
    return names;
  }

  /** Returns the module of a dotted Python class: what stands before the first capital. */
  static String pythonModule(String name) {
    int test = startOfTest(name);
    for (int dot = name.indexOf('.');
        dot >= 0 && dot + 1 < test;
        dot = name.indexOf('.', dot + 1)) {
      if (Character.isUpperCase(name.charAt(dot + 1))) {
        return name.substring(0, dot);
      }
    }
    return name;
  }

  /**
   * Returns the file that runs a test. For an inherited or decorated one, pytest gives the file
   * that defines it, and only the class tells the module that it was collected in.
   */
  public static String runningFile(String file, String testClass) {
    if (!file.endsWith(".py")) {
      return file;
    }
    String path = plain(file);
    String stem = path.substring(path.lastIndexOf('/') + 1, path.length() - ".py".length());
    String module = pythonModule(testClass);
    boolean elsewhere =
        !("." + testClass + ".").contains("." + stem + ".")
            && module.matches("(\\w+\\.)*(test\\w*|\\w+_test)");
    return elsewhere ? module.replace('.', '/') + ".py" : file;
  }

  /**
   * Returns whether a name has a blank outside its source file and parameters, as a sentence has.
   */
  static boolean hasWords(String name) {
    int test = startOfTest(name);
    String extension = name.substring(name.lastIndexOf('.', test - 1) + 1, test);
    boolean inFile = DOTTED_SOURCES.contains(extension) || PATH_SOURCES.contains(extension);
    return find(name, " ", inFile ? test : 0) < startOfArguments(name, test);
  }

  /** Returns where the class or file ends and the test begins, or else the length. */
  private static int startOfTest(String name) {
    return Math.min(find(name, "::", 0), find(name, "#", 0));
  }

  /** Returns where the method's name ends and its parameters begin, or else the length. */
  private static int startOfArguments(String name, int test) {
    if (test == name.length() && !name.endsWith("]") && !name.endsWith(")")) {
      return test;
    }
    // A folder may be called [id], and brackets after a blank are part of a sentence.
    int from = test < name.length() ? test : name.lastIndexOf('/') + 1;
    int bracket =
        Math.min(find(name, "[", from), Math.min(find(name, "(", from), find(name, "{", from)));
    boolean attached = bracket > 0 && name.charAt(bracket - 1) != ' ';
    return Math.min(attached ? bracket : name.length(), find(name, " with data set ", from));
  }

  private static int find(String text, String part, int from) {
    int at = text.indexOf(part, from);
    return at < 0 ? text.length() : at;
  }
}
