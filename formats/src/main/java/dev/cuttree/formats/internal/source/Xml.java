package dev.cuttree.formats.internal.source;

import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.text.Words;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * XML as a stream of start and end tags, of bounded size and depth. No DTD or external entity is
 * ever loaded.
 */
public final class Xml {
  private static final int MAX_DEPTH = 1000;

  private final Cursor text;
  private final XMLStreamReader xml;
  private final StringBuilder characters = new StringBuilder();
  private int depth;
  private boolean start = true;

  /** Characters read since the last tag. The parser would buffer any number of them. */
  private long sinceTag;

  public Xml(Cursor text) {
    this.text = text;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    while (Character.isWhitespace(text.peek())) {
      text.advance();
    }
    try {
      xml = factory.createXMLStreamReader(new BoundedReader());
    } catch (XMLStreamException e) {
      throw damaged(text, e);
    }
  }

  /** Moves to the next tag, and says whether there is one. */
  public boolean next() {
    characters.setLength(0);
    depth -= start ? 0 : 1;
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          characters.append(xml.getText());
        } else if (event == XMLStreamConstants.START_ELEMENT
            || event == XMLStreamConstants.END_ELEMENT) {
          start = event == XMLStreamConstants.START_ELEMENT;
          sinceTag = 0;
          if (start && ++depth > MAX_DEPTH) {
            throw error("elements are nested more than " + MAX_DEPTH + " deep");
          }
          return true;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged(text, e);
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the message for a bad character in a DOCTYPE.
      throw damaged(
          text, new XMLStreamException("a character that XML forbids", xml.getLocation(), e));
    }
  }

  private static ReadException damaged(Cursor text, XMLStreamException e) {
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    long line = e.getLocation() == null ? 1 : Math.max(e.getLocation().getLineNumber(), 1);
    return text.errorAt(line, "the XML is damaged or truncated: " + Words.oneLine(cause));
  }

  public boolean isStart() {
    return start;
  }

  /** The element's name, without its prefix. */
  public String name() {
    return xml.getLocalName();
  }

  /** The element's depth, which is 1 for the root. */
  public int depth() {
    return depth;
  }

  /** The text between the tag before and this one. */
  public String textBefore() {
    return characters.toString();
  }

  public @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  public String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(attribute(name), otherwise);
  }

  public long line() {
    return xml.getLocation().getLineNumber();
  }

  public ReadException error(String cause) {
    return text.errorAt(line(), cause);
  }

  private final class BoundedReader extends Reader {
    @Override
    public int read(char[] into, int offset, int length) {
      if (sinceTag > Cursor.MAX_LINE) {
        throw text.error(
            "a tag or text is longer than the limit of " + Cursor.MAX_LINE + " characters");
      }
      int read = text.read(into, offset, length);
      sinceTag += read;
      return read;
    }

    @Override
    public void close() {}
  }
}
