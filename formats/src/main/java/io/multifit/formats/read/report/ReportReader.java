package io.multifit.formats.read.report;

import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.XmlDocument;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.Timings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import org.jspecify.annotations.Nullable;

/** Keeps the reports that have been read, and what was not, until all can be made into jobs. */
final class ReportReader {
  private final ReadOptions options;
  private final List<RecordedSuite> reports = new ArrayList<>();
  private final JUnitReader junit;
  private final UnreadFiles unread = new UnreadFiles();
  private @Nullable XMLInputFactory xmlFactory;
  private boolean anyRead;

  ReportReader(ReadOptions options) {
    this.options = options;
    junit = new JUnitReader(options);
  }

  void add(RecordedSuite report) {
    reports.add(report);
    anyRead = true;
  }

  boolean anyRead() {
    return anyRead;
  }

  UnreadFiles unread() {
    return unread;
  }

  Jobs jobs(Origin all, Predicate<String> listed) {
    Timings timings = new Timings(options, listed);
    junit.finish(timings, listed, all);
    reports.forEach(timings::add);
    reports.clear();
    return timings.finish(all);
  }

  void readXml(Source source) throws IOException {
    xmlFactory = xmlFactory == null ? XmlDocument.factory() : xmlFactory;
    XmlDocument xml = new XmlDocument(source, xmlFactory);
    String root = xml.next() ? xml.name() : "";
    switch (root) {
      case "testsuites", "testsuite" -> {
        junit.read(xml, source.origin());
        anyRead = true;
      }
      case "TestRun" -> add(TrxReader.read(xml, source.origin()));
      default -> {
        ForeignReport foreign = ForeignReport.ofXml(root);
        unread.add(
            source.origin().name(), foreign == null ? UnreadFiles.OTHER_XML : foreign.refusal());
      }
    }
  }
}
