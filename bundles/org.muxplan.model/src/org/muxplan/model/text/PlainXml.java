package org.muxplan.model.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML that stands alone: no DTD, no external entity and no other document is ever read. */
public final class PlainXml {
  private static final Pattern LATE_DECLARATION = Pattern.compile("(\\s++)(<\\?xml [^>]*+>)");

  private PlainXml() {}

  /**
   * Feeds decoded text to a handler, with namespaces resolved and their declarations among the
   * attributes. The handler refuses a document by throwing a {@link SAXParseException}.
   */
  public static void parse(String text, String file, org.xml.sax.ContentHandler handler)
      throws InputException {
    if (text.isBlank()) {
      throw new InputException(file, 0, "The file is empty.");
    }
    try {
      XMLReader reader = newReader(new Guard(file, text));
      reader.setContentHandler(handler);
      reader.parse(new InputSource(new StringReader(declarationFirst(text))));
    } catch (SAXParseException e) {
      throw new InputException(file, Math.max(e.getLineNumber(), 0), e.getMessage());
    } catch (SAXException e) {
      throw e.getException() instanceof InputException refusal
          ? refusal
          : new InputException(file, 0, "This is not well-formed XML: " + e.getMessage());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Moves blank space from before the XML declaration, where it is illegal, to after it. */
  private static String declarationFirst(String text) {
    Matcher late = LATE_DECLARATION.matcher(text);
    return late.lookingAt() ? late.group(2) + late.group(1) + text.substring(late.end()) : text;
  }

  private static XMLReader newReader(Guard guard) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Without a DTD these limits would only count escapes such as &amp; in a large file.
      reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", guard);
      reader.setErrorHandler(guard);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The XML parser of this Java cannot be set up.", e);
    }
  }

  /** Stops at a DOCTYPE before any of it is read, and words the parser's errors. */
  private static final class Guard extends DefaultHandler2 {
    private final String file;
    private final String text;

    Guard(String file, String text) {
      this.file = file;
      this.text = text;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
      int line = (int) text.substring(0, text.indexOf("<!DOCTYPE") + 1).lines().count();
      throw refusal(line, "A DOCTYPE is not allowed: DTDs and entities are never read. Remove it.");
    }

    @Override
    public void fatalError(SAXParseException e) throws SAXException {
      throw refusal(
          Math.max(e.getLineNumber(), 0), "This is not well-formed XML: " + e.getMessage());
    }

    private SAXException refusal(int line, String reason) {
      return new SAXException(new InputException(file, line, reason));
    }
  }
}
