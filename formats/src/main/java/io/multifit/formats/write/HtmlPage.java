package io.multifit.formats.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multifit.formats.Note;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/** One self-contained page: the answer, the notes, the plan's own body and the steps. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
       content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      """;

  private HtmlPage() {}

  /** Writes the page. */
  public static void write(Plan plan, Writer out) throws IOException {
    List<String> answer = plan.answer();
    out.write(HEAD);
    element("title", answer.get(0), out);
    HtmlBody body = plan.htmlBody();
    out.write("<style>\n" + resource("page.css"));
    for (String style : body.styles()) {
      out.write(resource(style));
    }
    out.write("</style>\n<body>\n<header>\n");
    element("h1", answer.get(0), out);
    for (String line : answer.subList(1, answer.size())) {
      element("p", line, out);
    }
    for (Note warning : plan.warnings()) {
      out.write("<p class=\"warning\">Warning: " + escape(warning.message()) + "</p>\n");
    }
    for (Note note : plan.plainNotes()) {
      element("p", "Note: " + note.message(), out);
    }
    out.write("</header>\n");
    body.write(out);
    List<String> steps = plan.steps();
    if (!steps.isEmpty()) {
      element("h2", "Steps", out);
      element("pre", String.join("\n", steps), out);
    }
    if (!body.scripts().isEmpty()) {
      writeScripts(body, out);
    }
    out.write("</body>\n</html>\n");
  }

  /** Writes the plan as text, for a browser that runs no scripts. */
  static void textWithoutScripts(Plan plan, Writer out) throws IOException {
    StringWriter text = new StringWriter();
    TextPage.write(plan, text);
    out.write("<noscript>\n");
    element("pre", text.toString(), out);
    out.write("</noscript>\n");
  }

  static void element(String tag, String text, Writer out) throws IOException {
    out.write("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
  }

  /** Makes text safe as the content of an element, but not of an attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static void writeScripts(HtmlBody body, Writer out) throws IOException {
    out.write("<script type=\"application/json\" id=\"plan\">");
    Json json = new Json(new InsideScript(out), true);
    body.writeData(json);
    json.finish();
    out.write("</script>\n");
    for (String script : body.scripts()) {
      out.write("<script>\n" + resource(script) + "</script>\n");
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Passes on JSON with no {@code <}, which occurs only in strings and could end the element. */
  private static final class InsideScript extends Writer {
    private final Writer out;

    InsideScript(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
      out.write(new String(text, from, length).replace("<", "\\u003c"));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
