package org.glaux.datatype;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Writes an XML fragment in exclusive canonical form with comments, so that equal rdf:XMLLiteral
 * values are equal strings. No document type is read, and so no entity is ever fetched.
 */
final class CanonicalXml extends DefaultHandler2 {
  private final StringBuilder out = new StringBuilder();

  /** For each open element, the namespaces declared in the output, by prefix. */
  private final Deque<Map<String, String>> scopes = new ArrayDeque<>();

  private CanonicalXml() {}

  static XmlValue parse(String fragment) throws DatatypeException {
    CanonicalXml writer = new CanonicalXml();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", writer);
      parser.parse(new InputSource(new StringReader("<w>" + fragment + "</w>")), writer);
    } catch (SAXException | IOException malformed) {
      throw new DatatypeException(
          Texts.quote(fragment) + " is not an rdf:XMLLiteral: " + malformed.getMessage());
    } catch (ParserConfigurationException unsupported) {
      throw new IllegalStateException(unsupported);
    }
    return new XmlValue(writer.out.toString());
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    if (scopes.isEmpty()) {
      scopes.push(Map.of("", "", XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI));
      return;
    }
    Map<String, String> declared = new TreeMap<>(Map.of(prefixOf(name), namespace));
    Map<String, Integer> sorted = new TreeMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      sorted.put(attributes.getURI(i) + '\0' + attributes.getLocalName(i), i);
      if (!attributes.getURI(i).isEmpty()) {
        declared.put(prefixOf(attributes.getQName(i)), attributes.getURI(i));
      }
    }
    Map<String, String> scope = new HashMap<>(scopes.element());
    out.append('<').append(name);
    declared.forEach(
        (prefix, uri) -> {
          if (!uri.equals(scope.put(prefix, uri))) {
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
          }
        });
    sorted.values().forEach(i -> attribute(attributes.getQName(i), attributes.getValue(i)));
    out.append('>');
    scopes.push(scope);
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    scopes.pop();
    if (!scopes.isEmpty()) {
      out.append("</").append(name).append('>');
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    out.append(escape(new String(text, start, length)).replace(">", "&gt;"));
  }

  @Override
  public void comment(char[] text, int start, int length) {
    out.append("<!--").append(text, start, length).append("-->");
  }

  @Override
  public void processingInstruction(String target, String data) {
    out.append("<?").append(target).append(data.isEmpty() ? "" : " ").append(data).append("?>");
  }

  private void attribute(String name, String value) {
    String escaped =
        escape(value).replace("\"", "&quot;").replace("\t", "&#x9;").replace("\n", "&#xA;");
    out.append(' ').append(name).append("=\"").append(escaped).append('"');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\r", "&#xD;");
  }

  private static String prefixOf(String name) {
    return name.substring(0, Math.max(0, name.indexOf(':')));
  }
}
