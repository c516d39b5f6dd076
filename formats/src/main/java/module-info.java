/** Reads files into workloads, and writes and verifies results. */
@org.jspecify.annotations.NullMarked
module io.multifit.formats {
  requires transitive io.multifit.core;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.apache.commons.compress;
  requires static org.apache.poi.poi;
  requires static org.jspecify;

  exports io.multifit.formats;
}
