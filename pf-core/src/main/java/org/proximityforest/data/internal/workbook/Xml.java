package org.proximityforest.data.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Source;

/**
 * One XML part of a workbook. Names count without their namespaces, in which strict workbooks
 * differ.
 */
final class Xml implements Closeable {
  private final InputStream in;
  private final XMLStreamReader reader;
  private final Source source;

  Xml(Zip zip, String path, Source source) throws IOException {
    this.source = source;
    if (!zip.has(path)) {
      throw damaged(source);
    }
    in = zip.open(path);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Given bytes that are not UTF-8, the parser would print to standard error.
    BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    try {
      reader = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw damaged(source);
    }
  }

  static ReadFault damaged(Source source) {
    return source.fault(
        "the workbook is damaged, or of an unusual kind; save it again, or save the sheet as CSV");
  }

  /**
   * Moves to the next start of an element and returns its name, or returns null at the end of the
   * one named or of all.
   */
  @Nullable String nextWithin(String parent) {
    for (int event = advance(); event != XMLStreamConstants.END_DOCUMENT; event = advance()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        return reader.getLocalName();
      }
      if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
        return null;
      }
    }
    return null;
  }

  /** Moves to the next element of a name, unless its parent ends first. */
  boolean find(String name, String parent) {
    String found = nextWithin(parent);
    while (found != null && !found.equals(name)) {
      found = nextWithin(parent);
    }
    return found != null;
  }

  /** Returns "" for one that the element lacks. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  /** Reads the text of an element that holds nothing else. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int event = advance();
        event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
        event = advance()) {
      if (reader.isCharacters()) {
        append(text, reader.getText());
      }
    }
    return text.toString();
  }

  /** Reads a string that may come in runs, without the readings that Japanese ones carry. */
  String richText(String element) {
    StringBuilder text = new StringBuilder();
    for (String name = nextWithin(element); name != null; name = nextWithin(element)) {
      if (name.equals("rPh")) {
        find("", "rPh");
      } else if (name.equals("t")) {
        append(text, text());
      }
    }
    return text.toString();
  }

  private void append(StringBuilder text, String more) {
    if (text.append(more).length() > Limits.LINE_CHARACTERS) {
      throw source.fault("a line can have at most " + Limits.LINE_CHARACTERS + " characters");
    }
  }

  private int advance() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("reading was interrupted");
    }
    try {
      return reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException e) {
      throw damaged(source);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
