package io.multifit.formats.read.report;

import java.util.List;

/**
 * The class that a JUnit XML suite stands for. Surefire writes one suite for each class that it
 * ran, but calls the tests in it by a display name, or by a nested class that may be inherited.
 */
final class SuiteClass {
  private SuiteClass() {}

  /**
   * Returns the class, or an empty text if the suite names none or holds other classes too.
   *
   * @param report the report's path
   * @param testClasses what the suite's tests call their classes
   */
  static String of(String suite, String report, List<String> testClasses) {
    String inFileName = classInFileName(report);
    String named =
        isQualifiedClass(suite) || suite.equals(inFileName)
            ? suite
            : isQualifiedClass(inFileName) ? inFileName : "";
    boolean qualified = named.indexOf('.') >= 0;
    for (String own : testClasses) {
      // Beside a class with a package, a single word is a display name.
      boolean topLevel =
          isDottedName(own) && own.indexOf('$') < 0 && (!qualified || own.indexOf('.') >= 0);
      if (topLevel && !own.equals(named)) {
        return "";
      }
    }
    return isDottedName(named) ? named : "";
  }

  private static String classInFileName(String report) {
    String file = report.substring(Math.max(report.lastIndexOf('/'), report.lastIndexOf('\\')) + 1);
    return file.startsWith("TEST-") && file.endsWith(".xml")
        ? file.substring("TEST-".length(), file.length() - ".xml".length())
        : "";
  }

  private static boolean isQualifiedClass(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0
        && isDottedName(name)
        && Character.isLowerCase(name.charAt(0))
        && Character.isUpperCase(name.charAt(dot + 1));
  }

  private static boolean isDottedName(String name) {
    return !name.isEmpty()
        && !name.endsWith(".")
        && name.chars().allMatch(c -> c == '.' || Character.isJavaIdentifierPart(c));
  }
}
