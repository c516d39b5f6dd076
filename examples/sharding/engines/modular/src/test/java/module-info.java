/** With a module of the tests' own, Surefire puts the test dependencies on the module path too. */
open module fixture.tests {
  requires io.multifit.junit;
  requires org.junit.jupiter.api;
}
