package org.glaux.datatype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.glaux.datatype.Samples.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "+04^byte | 4^integer",
        "' 4.00\t^decimal' | 4^integer",
        "8/2^owl:rational | 4^integer",
        "-1/8^owl:rational | -0.125^decimal",
        "2/6^owl:rational | 1/3^owl:rational",
        "-0^nonNegativeInteger | 0^integer",
        "18446744073709551615^unsignedLong | 18446744073709551615^integer",
        ".5^decimal | 0.5^decimal",
        "5.^decimal | 5^integer",
        "1e2^float | 100.0^float",
        "16777217^float | 1.6777216E7^float",
        "1e999^double | INF^double",
        "-Infinity^double | -INF^double",
        "-0^float | -0.0^float",
        "NaN^double | NaN^double",
        "1^boolean | true^boolean",
        "0aFf^hexBinary | 0AFF^hexBinary",
        "'QU JD^base64Binary' | QUJD^base64Binary",
        "' a \t b ^token' | a b^string",
        "abc^rdf:PlainLiteral | abc^string",
        "abc^rdf:langString | abc^string",
        "2000-02-29T24:00:00+00:00^dateTime | 2000-03-01T00:00:00Z^dateTime",
        "-0001-01-01T00:00:01.50-05:30^dateTimeStamp | -0001-01-01T00:00:01.5-05:30^dateTime",
        "24:00:00^time | 00:00:00^time",
        "--02-29+14:00^gMonthDay | --02-29+14:00^gMonthDay",
        "---31^gDay | ---31^gDay",
        "--12Z^gMonth | --12Z^gMonth",
        "12345-06^gYearMonth | 12345-06^gYearMonth",
        "0000^gYear | 0000^gYear",
        "P14M^yearMonthDuration | P1Y2M^duration",
        "-PT36H0.50S^dayTimeDuration | -P1DT12H0.5S^duration",
        "-P0D^duration | PT0S^duration",
        "<a y=\"2\"  x=\"1\"/>^rdf:XMLLiteral | <a x=\"1\" y=\"2\"></a>^rdf:XMLLiteral",
        "<a xmlns:u=\"u:\"><![CDATA[>]]></a>^rdf:XMLLiteral | <a>&gt;</a>^rdf:XMLLiteral",
        "<a xmlns=\"u:\"><b xmlns=\"u:\"/></a>^rdf:XMLLiteral"
            + " | <a xmlns=\"u:\"><b></b></a>^rdf:XMLLiteral"
      })
  void spellingsOfOneValueAreIdentical(String spelling, String canonical) {
    DataValue value = value(spelling);
    int mark = canonical.lastIndexOf('^');
    assertThat(value).isEqualTo(value(canonical)).hasSameHashCodeAs(value(canonical));
    assertThat(value.lexicalForm()).isEqualTo(canonical.substring(0, mark));
    assertThat(value.datatypeIri()).isEqualTo(Samples.iri(canonical.substring(mark + 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0^integer; 0^float; -0^float; 0^double; -0^double; false^boolean; 0; 0^anyURI",
        "1/3^owl:rational; 0.3333333333333333^decimal",
        "41^hexBinary; QQ==^base64Binary; A; A@en^; A@en-gb^; A^rdf:XMLLiteral",
        "2000-01-01T12:00:00Z^dateTime; 2000-01-01T13:00:00+01:00^dateTime;"
            + " 2000-01-01T12:00:00^dateTime",
        "1972^gYear; 1972-01^gYearMonth; 1972-01-01^date; --01^gMonth; 00:00:00^time",
        "P1M^duration; P30D^duration"
      })
  void lookalikesAreDifferent(String literals) {
    assertThat(Samples.values(literals)).doesNotHaveDuplicates();
  }

  @Test
  void languageTagsIgnoreCase() {
    assertThat(value("a", "rdf:langString", "en-GB")).isEqualTo(value("a@EN-gb^"));
    assertThat(value("a@EN-gb^").language()).isEqualTo("en-gb");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n/a^integer",
        "^integer",
        "-^integer",
        "1.0^integer",
        "1 2^integer",
        "٣^integer",
        "128^byte",
        "0^positiveInteger",
        ".^decimal",
        "1e3^decimal",
        "1/0^owl:rational",
        "1/-2^owl:rational",
        "1^owl:real",
        "a^rdfs:Literal",
        "1f^float",
        "0x1p2^double",
        "1e^double",
        "inf^double",
        "-NaN^float",
        "TRUE^boolean",
        "A^hexBinary",
        "GG^hexBinary",
        "QQ^base64Binary",
        "QR==^base64Binary",
        "a b^NMTOKEN",
        "a:b^NCName",
        "1a^Name",
        "a\0^string",
        "a@en_US^",
        "2001-02-29^date",
        "2001-1-1^date",
        "01999^gYear",
        "123456789^gYear",
        "2001-01-01^dateTime",
        "2001-01-01T00:00:00^dateTimeStamp",
        "24:00:01^time",
        "12:00:60^time",
        "12:00:00+14:01^time",
        "12:00:00.^time",
        "P^duration",
        "P1DT^duration",
        "P1S^duration",
        "P1M^dayTimeDuration",
        "P1D^yearMonthDuration",
        "<a>^rdf:XMLLiteral",
        "</w><w>^rdf:XMLLiteral",
        "&e;^rdf:XMLLiteral",
        "<!DOCTYPE a [<!ENTITY e 'x'>]><a/>^rdf:XMLLiteral",
        "1^Colour"
      })
  void illFormedLiteralsAreRefused(String literal) {
    assertThatThrownBy(() -> value(literal)).hasCauseInstanceOf(DatatypeException.class);
  }
}
